package org.rankstat.cli;

import static org.rankstat.analysis.TestOptions.EXPLAIN;

import java.io.IOException;
import java.util.List;
import org.rankstat.analysis.Analysis;
import org.rankstat.analysis.FindingJson;
import org.rankstat.analysis.Findings;
import org.rankstat.analysis.TestOptions;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.MethodChoice;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.datafiles.DataOptions;
import org.rankstat.datafiles.DataSet;
import org.rankstat.options.OptionValues;

/** Tests two samples. */
final class TestCommand extends Subcommand {
  TestCommand() {
    super(
        "Test two samples, from a file or the command line.",
        "rankstat test FILE --value COLUMN --group COLUMN [OPTIONS]   a row for each value",
        "       rankstat test FILE --columns X,Y [OPTIONS]                   a column for each sample",
        "       rankstat test FILE FILE [--value COLUMN] [OPTIONS]           a file for each sample",
        "       rankstat test --x 1,2,3 --y 4,5,6 [OPTIONS]");
    takes(DataOptions.SAMPLES);
    takes(List.of(TEST, TestOptions.ALTERNATIVE, METHOD));
    takes(TestOptions.ALL);
    takes(List.of(FORMAT));
    takes(DataOptions.NOTATION);
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    if (given.has(EXPLAIN) && given.get(FORMAT) == Format.CSV) {
      throw new InputException("--explain does not fit in CSV. Use --format text or json.");
    }

    Analysis analysis = Analysis.of(given, console.in());
    PluginCatalog catalog = PluginCatalog.load(given.get(PLUGINS));
    RankStatistic statistic = catalog.statistics().get(given.get(TEST));
    MethodChoice choice = catalog.method(given.get(METHOD));
    DataSet data = analysis.read();
    Findings findings;
    try (ProgressMeter progress = console.progress("Testing")) {
      int total = data.pairs().size();
      findings = analysis.run(data, statistic, choice.method(), () -> progress.step(total));
    }
    switch (given.get(FORMAT)) {
      case TEXT -> new FindingText(findings, new MethodText(catalog, choice)).print(console);
      case JSON -> JsonOutput.print(console, json -> new FindingJson(json, findings).write());
      case CSV -> new FindingColumns(findings).printCsv(console);
    }
    FindingWarnings.print(findings, console);
    return exit(findings, data, console);
  }

  /** The rows are printed in any case, but a script must learn that some or all are missing. */
  private static Exit exit(Findings findings, DataSet data, Console console) throws IOException {
    console.out().flush();
    if (findings.outOfReach()) {
      console.error("An exact p-value is out of reach in some rows. Use --method auto for them.");
      return Exit.OUT_OF_REACH;
    }
    if (findings.rows().stream().allMatch(row -> row.result() == null)) {
      console.error(
          "Nothing could be tested. Each row of the results gives its reason." + data.tryLine());
      return Exit.BAD_INPUT;
    }
    return Exit.RESULT;
  }
}
