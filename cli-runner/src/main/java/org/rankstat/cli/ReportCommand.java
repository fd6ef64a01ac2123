package org.rankstat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import org.rankstat.options.ValueTypes;
import org.rankstat.report.ReportModule;
import org.rankstat.runtime.redrawing.Redrawing;

/** Draws the report of stored results again. */
final class ReportCommand extends Subcommand {
  private static final Option<Path> STORED =
      Option.argument(
          "DIR", ValueTypes.PATH, "A folder that 'rankstat run' wrote, or its results.json.");
  private static final Option<Path> OUT =
      Option.of("--out", "DIR", ValueTypes.PATH, "The folder for the report. Default: the same.");

  ReportCommand() {
    super("Draw the report of stored results again.", "rankstat report DIR [--out DIR] [OPTIONS]");
    takes(List.of(STORED, OUT));
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    Redrawing drawn =
        Redrawing.of(
            required(given, STORED), given.find(OUT), given.get(PLUGINS), new ReportModule());
    console.lines(drawn.results().toString());
    console.line("");
    console.line("The report is " + drawn.page() + ".");
    if (drawn.earlier() != null) {
      console.line("The one before it is kept as " + drawn.earlier() + ".");
    }
    console.warnOfSome(drawn.results().warnings(), RunCommand.THE_REST);
    console.warnOfSome(drawn.results().failures(), RunCommand.THE_REST);
    console.warnOfSome(drawn.omissions(), RunCommand.THE_REST);
    return Exit.RESULT;
  }
}
