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

  /** Ends the count of the warnings that are not shown. */
  static final String THE_REST = ", listed in the results.";

  private static final Option<Path> CONFIG =
      Option.argument("CONFIG", ValueTypes.PATH, "The config. Paths in it are relative to it.");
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
    console.warnOfSome(results.warnings(), THE_REST);
    console.warnOfSome(results.failures(), THE_REST);
    return Exit.RESULT;
  }
}
