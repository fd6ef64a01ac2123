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
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;

/**
 * The peers in R and Python, as the path finds them. One that gets rankstat's arrays must give its
 * p-value for the time to count.
 */
final class Peers {
  private static final int LIMIT_SECONDS = 120;
  private static final String WITHIN_6_GIB = "ulimit -d 6291456; exec \"$@\"";
  private static final String SCRIPTS = "benchmarks/peers/";

  /** Builds of coin lag behind those of R. */
  private static final String COIN_RSCRIPT =
      System.getenv().getOrDefault("COIN_RSCRIPT", "Rscript");

  private final Path scratch;
  private final Map<String, Timing> known = new HashMap<>();

  Peers(Path scratch) {
    this.scratch = scratch;
  }

  String versions() {
    String r = "cat('R', format(getRversion()))";
    String coin = "cat('coin', format(packageVersion('coin')))";
    String python =
        "from importlib.metadata import version;"
            + " print(*(f'{p} {version(p)}' for p in ('scipy', 'polars', 'scanpy')), sep=', ')";
    return command("r", "Rscript", "-e", r).output().orElse("no R")
        + ", "
        + command("coin", COIN_RSCRIPT, "-e", coin).output().orElse("no coin")
        + ", "
        + command("python", "python3", "-c", python).output().orElse("no SciPy, polars or scanpy");
  }

  Timing baseR(Shape shape, int size) {
    return exactInR("base", Work.EXACT.test(), shape, size).as("R, exact");
  }

  Timing coin(Work work, Shape shape, int size) {
    RankTest same = work.test().withTwoSided(TwoSidedRule.DISTANCE);
    return exactInR(work == Work.EXACT ? "coin" : "coin-ansari", same, shape, size)
        .as("coin, exact");
  }

  private Timing exactInR(String function, RankTest same, Shape shape, int size) {
    return script(
        function + "-" + shape + "-" + size,
        () -> Pairs.toCycle(shape, size),
        same,
        function.equals("base") ? "Rscript" : COIN_RSCRIPT,
        SCRIPTS + "exact.R",
        function);
  }

  Timing scipy(String name, Supplier<Pairs> data) {
    return script("scipy-" + name, data, Work.NORMAL.test(), "python3", SCRIPTS + "columns.py")
        .as("SciPy, normal");
  }

  /** A whole process, given the file, the group column, and the value columns if not all. */
  Timing polars(int runs, String... arguments) {
    List<String> words = new ArrayList<>(List.of("python3", SCRIPTS + "from_csv.py"));
    words.addAll(List.of(arguments));
    return command("polars", words.toArray(String[]::new)).time("polars + SciPy, normal", runs);
  }

  /** Without the data, the rows that need them say that there was no answer. */
  void writeCells(String name, Path folder) {
    command(name, "python3", SCRIPTS + "write_cells.py", name, folder.toString()).output();
  }

  Timing scanpyProcess(int runs, String file) {
    return scanpy(file).time("scanpy, normal", runs);
  }

  Timing scanpyCall(String file) {
    String who = "scanpy, normal, its call alone";
    Command command = scanpy(file);
    return command
        .output()
        .map(seconds -> Timing.of(who, Double.parseDouble(seconds)))
        .orElseGet(() -> command.failure(who));
  }

  private Command scanpy(String file) {
    return command("scanpy", "python3", SCRIPTS + "markers.py", file);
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
    List<String> limited = new ArrayList<>(List.of("sh", "-c", WITHIN_6_GIB, "sh"));
    limited.addAll(List.of(words));
    return new Command(limited, Map.of(), LIMIT_SECONDS, scratch.resolve(name + ".log"));
  }
}
