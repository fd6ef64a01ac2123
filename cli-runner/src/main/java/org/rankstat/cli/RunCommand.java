package org.rankstat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.report.ReportModule;
import org.rankstat.runtime.Results;
import org.rankstat.runtime.Study;

/** Runs a config. */
final class RunCommand extends Subcommand {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_WARNINGS_SHOWN = 20;

  private final Flag<Path> config =
      flags.file("CONFIG", "The config. Paths in it are relative to it.");
  private final Flag<Path> folder =
      flags.of("--out", "DIR", Readings::path, "The folder for the results. Default: out.");
  private final Flag<Integer> threadCount =
      flags.of("--threads", "N", Readings::whole, "Designs to run at once. Default: all cores.");

  RunCommand() {
    super(
        "Run the comparisons and analyses of a JSON config.",
        "rankstat run CONFIG [--out DIR] [OPTIONS]");
  }

  @Override
  Exit run(Console console) throws IOException {
    Path out = folder.or(Path.of("out"));
    Integer threads = threadCount.get();
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new InputException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
    }
    Study study = Study.of(config.required()).withModules(new ReportModule());
    for (Path plugins : pluginFolders()) {
      study = study.withPlugins(plugins);
    }
    if (threads != null) {
      study = study.withThreads(threads);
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

  private static void warnOfSome(Console console, List<String> messages) throws IOException {
    int shown = Math.min(MAX_WARNINGS_SHOWN, messages.size());
    for (String message : messages.subList(0, shown)) {
      console.warn(message);
    }
    if (messages.size() > shown) {
      console.warn("And " + (messages.size() - shown) + " more, listed in the results.");
    }
  }
}
