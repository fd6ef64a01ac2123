package org.rankstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;

/**
 * R, coin and SciPy. Each gets rankstat's data, and must give its p-value for the time to count.
 */
final class Peers {
  private static final int LIMIT_SECONDS = 60;
  private static final String WITHIN_4_GIB = "ulimit -v 4194304; exec \"$@\"";
  private static final String NO_R = "not installed (r-base-core)";
  private static final String NO_COIN = "not installed (r-cran-coin)";
  private static final String NO_SCIPY = "not installed (python3-scipy)";

  private final Path scratch;
  private final Optional<String> r;
  private final Optional<String> coin;
  private final Optional<String> python;
  private final Map<String, Timing> known = new HashMap<>();

  Peers(Path scratch) {
    this.scratch = scratch;
    r = command("r-version", "Rscript", "-e", "cat(format(getRversion()))").output();
    coin = command("coin-version", "Rscript", "-e", "cat(format(packageVersion('coin')))").output();
    // Debian's SciPy belongs to the system's Python, which need not be the first on the path.
    python =
        Stream.of(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), "python3")
            .filter(candidate -> scipyVersion(candidate).isPresent())
            .findFirst();
  }

  private Optional<String> scipyVersion(String interpreter) {
    String script =
        "import scipy, sys; print(scipy.__version__, 'on Python', sys.version.split()[0])";
    return command("scipy-version", interpreter, "-c", script).output();
  }

  String versions() {
    return "R "
        + r.orElse(NO_R)
        + ", coin "
        + coin.orElse(NO_COIN)
        + ", SciPy "
        + python.flatMap(this::scipyVersion).orElse(NO_SCIPY);
  }

  /** R's own exact test, which takes no ties. */
  Timing baseR(int size) {
    return r.isEmpty()
        ? Timing.skipped("R exact", NO_R)
        : exactInR("base", Work.EXACT, Shape.UNTIED, size).as("R exact");
  }

  Timing coin(Work work, Shape shape, int size) {
    return coin.isEmpty()
        ? Timing.skipped("coin exact", NO_COIN)
        : exactInR(work == Work.EXACT ? "coin" : "coin-ansari", work, shape, size).as("coin exact");
  }

  private Timing exactInR(String function, Work work, Shape shape, int size) {
    return script(
        function + "-" + shape + "-" + size,
        () -> Pairs.toCycle(shape, size),
        work.test().withTwoSided(TwoSidedRule.DISTANCE),
        "Rscript",
        "benchmarks/peers/exact.R",
        function);
  }

  Timing scipyColumns(Shape shape) {
    if (python.isEmpty()) {
      return Timing.skipped("SciPy asymptotic", NO_SCIPY);
    }
    return script(
            "scipy-" + shape,
            () -> ManyColumns.columns(shape),
            Work.NORMAL.test(),
            python.get(),
            "benchmarks/peers/columns.py")
        .as("SciPy asymptotic");
  }

  Timing scipyProcess(String file, int runs) {
    String who = "Python with SciPy";
    return python.isEmpty()
        ? Timing.skipped(who, NO_SCIPY)
        : command("python", python.get(), "benchmarks/peers/one_test.py", file).time(who, runs);
  }

  private Timing script(String name, Supplier<Pairs> data, RankTest same, String... words) {
    return known.computeIfAbsent(name, unused -> run(name, data.get(), same, words));
  }

  private Timing run(String name, Pairs pairs, RankTest same, String... words) {
    List<String> withFile = new ArrayList<>(List.of(words));
    try {
      withFile.add(pairs.write(scratch.resolve("pairs.txt")).toString());
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
    Command command = command(name, withFile.toArray(String[]::new));
    Optional<String[]> answer = command.output().map(line -> line.split(" ", -1));
    if (answer.isEmpty()) {
      return command.failure(name);
    }
    double theirs = Double.parseDouble(answer.get()[1]);
    double ours = same.test(pairs.x[0], pairs.y[0]).p();
    return Math.abs(theirs / ours - 1) < 1e-8
        ? Timing.of(name, Double.parseDouble(answer.get()[0]))
        : Timing.failed(name, "gave p = " + theirs + " against " + ours);
  }

  private Command command(String name, String... words) {
    List<String> limited = new ArrayList<>(List.of("sh", "-c", WITHIN_4_GIB, "sh"));
    limited.addAll(List.of(words));
    return new Command(limited, Map.of(), LIMIT_SECONDS, scratch.resolve(name + ".log"));
  }
}
