package org.rankstat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import org.rankstat.options.ValueTypes;
import org.rankstat.report.ReportModule;
import org.rankstat.runtime.Results;
import org.rankstat.runtime.Study;

/** Runs a config. */
final class RunCommand extends Subcommand {

  private static final int MAX_WARNINGS_SHOWN = 20;

  private static final Option<Path> CONFIG =
      Option.argument("CONFIG", "The config. Paths in it are relative to it.");
  private static final Option<Path> OUT =
      Option.of("--out", "DIR", ValueTypes.PATH, "The folder for the results. Default: out.")
          .withDefault(Path.of("out"));
  private static final Option<Integer> THREADS =
      Option.of(
          "--threads",
          "N",
          ValueTypes.whole(1, 1024, ""),
          "Designs to run at once. Default: all cores.");

  RunCommand() {
    super(
        "Run the comparisons and analyses of a JSON config.",
        "rankstat run CONFIG [--out DIR] [OPTIONS]");
    takes(List.of(CONFIG, OUT, THREADS));
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    Path out = given.get(OUT);
    Study study = Study.of(required(given, CONFIG)).withModules(new ReportModule());
    for (Path plugins : given.get(PLUGINS)) {
      study = study.withPlugins(plugins);
    }
    if (given.has(THREADS)) {
      study = study.withThreads(given.get(THREADS));
    }
    Results results;
    try (ProgressMeter progress = console.progress("Running")) {
      results = study.withProgress(progress).run(out);
    }
    console.lines(results.toString());
    console.line("");
    Path report = out.resolve("report.html");
    console.line(
        "Results are in " + out + (Files.exists(report) ? "; open " + report + " first." : "."));
    warnOfSome(console, results.warnings());
    warnOfSome(console, results.failures());
    return Exit.RESULT;
  }

  static void warnOfSome(Console console, List<String> messages) throws IOException {
    int shown = Math.min(MAX_WARNINGS_SHOWN, messages.size());
    for (String message : messages.subList(0, shown)) {
      console.warn(message);
    }
    if (messages.size() > shown) {
      console.warn("And " + (messages.size() - shown) + " more, listed in the results.");
    }
  }
}
