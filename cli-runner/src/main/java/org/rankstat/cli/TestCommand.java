package org.rankstat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.analysis.Analysis;
import org.rankstat.analysis.AnalysisOptions;
import org.rankstat.analysis.FindingJson;
import org.rankstat.analysis.Findings;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.MethodChoice;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.datafiles.DataSet;

/** Tests two samples. */
final class TestCommand extends Subcommand {
  private final Flag<Path> file =
      flags.file("FILE", "CSV, TSV or xlsx, gzipped or not; - for standard input.");
  private final Flag<List<String>> value =
      list("--value", "A,B,...", "The column of values. Several give one result each.");
  private final Flag<String> allValues =
      flags.toggle("--all-values", "Test every column of numbers.");
  private final Flag<List<String>> exclude =
      list("--exclude", "A,B,...", "Columns for --all-values to skip.");
  private final Flag<String> group = flags.text("--group", "COLUMN", "The column of group labels.");
  private final Flag<List<String>> groups =
      list("--groups", "X,Y", "The labels of x and y. Default: the two labels, sorted.");
  private final Flag<String> count = flags.text("--count", "COLUMN", "The column of frequencies.");
  private final Flag<String> by =
      flags.text("--by", "COLUMN", "One test for each label in this column.");
  private final Flag<List<String>> columns =
      list("--columns", "X,Y", "The columns that hold x and y.");
  private final Flag<String> x = flags.text("--x", "VALUES", "Sample x, such as 1.5,2,NA,Inf.");
  private final Flag<String> y = flags.text("--y", "VALUES", "Sample y.");

  private final Flag<String> test = flags.test();
  private final Flag<String> alternative =
      flags.text(
          "--alternative",
          "SIDE",
          "two-sided (default), less, or greater: x is larger or more spread out.");
  private final Flag<String> method = flags.method();
  private final Flag<String> twoSided =
      flags.text("--two-sided", "RULE", "doubled (default; as R and SciPy) or distance (as coin).");
  private final Flag<String> ties =
      flags.text("--ties", "RULE", "mid-ranks (default) or average-scores.");
  private final Flag<Double> shift =
      flags.of("--shift", "NUMBER", Readings::decimal, "Subtract this from x before testing.");
  private final Flag<Integer> digits =
      flags.of("--digits", "N", Readings::whole, "Round to N significant digits before ranking.");
  private final Flag<String> center =
      flags.text("--center", "median", "Subtract each sample's median, for a test of spread.");
  private final Flag<String> confidence =
      flags.text(
          "--confidence",
          "LEVEL",
          "The interval's level, or none. Default: 0.95; none for many tests.");
  private final Flag<String> adjust =
      flags.text("--adjust", "RULE", "For many tests: bh (default), holm, bonferroni or none.");
  private final Flag<String> explain =
      flags.toggle("--explain", "Show the calculation as one would do it by hand.");
  private final Flag<Format> format = flags.format();

  private final Flag<String> sheet = flags.text("--sheet", "NAME|N", "The sheet of a workbook.");
  private final Flag<String> decimal =
      flags.text("--decimal", "MARK", "point or comma, where the file leaves doubt.");
  private final Flag<String> delimiter =
      flags.text(
          "--delimiter", "CHAR", "comma, semicolon, tab, space or a character. Default: detected.");
  private final Flag<String> encoding =
      flags.text("--encoding", "NAME", "The character set. Default: detected.");
  private final Flag<List<String>> missing =
      list("--missing", "A,B,...", "More spellings of a missing value.");
  private final Flag<Integer> headerRow =
      flags.of("--header-row", "N", Readings::whole, "The row of column names. Default: detected.");

  TestCommand() {
    super(
        "Test two samples, from a file or the command line.",
        "rankstat test FILE --value COLUMN --group COLUMN [OPTIONS]   a row for each value",
        "       rankstat test FILE --columns X,Y [OPTIONS]                   a column for each sample",
        "       rankstat test --x 1,2,3 --y 4,5,6 [OPTIONS]");
  }

  @Override
  Exit run(Console console) throws IOException {
    Format form = format.or(Format.TEXT);
    if (explain.given() && form == Format.CSV) {
      throw new InputException("--explain does not fit in CSV. Use --format text or json.");
    }
    AnalysisOptions options = options(console);
    Analysis analysis = Analysis.of(options);
    PluginCatalog catalog = catalog();
    RankStatistic statistic = catalog.statistics().get(test.or(DEFAULT_TEST));
    MethodChoice choice = catalog.method(method.or(DEFAULT_METHOD));
    DataSet data = analysis.read();
    Findings findings;
    try (ProgressMeter progress = console.progress("Testing")) {
      int total = data.pairs().size();
      findings = analysis.run(data, statistic, choice.method(), () -> progress.step(total));
    }
    switch (form) {
      case TEXT ->
          new FindingText(findings, options, new MethodText(catalog, choice)).print(console);
      case JSON -> JsonOutput.print(console, json -> new FindingJson(json, findings).write());
      case CSV -> new FindingCsv(findings).print(console);
    }
    FindingWarnings.print(findings, console);
    return exit(findings, console);
  }

  /** The rows are printed in any case, but a script must learn that some or all are missing. */
  private static Exit exit(Findings findings, Console console) throws IOException {
    console.out().flush();
    if (findings.outOfReach()) {
      console.error("An exact p-value is out of reach in some rows. Use --method auto for them.");
      return Exit.OUT_OF_REACH;
    }
    if (findings.rows().stream().allMatch(row -> row.result() == null)) {
      console.error("Nothing could be tested. Each row of the results gives its reason.");
      return Exit.BAD_INPUT;
    }
    return Exit.RESULT;
  }

  private AnalysisOptions options(Console console) {
    AnalysisOptions options = new AnalysisOptions();
    if (Path.of("-").equals(file.get())) {
      options.standardInput = console.in();
    } else {
      options.file = file.get();
    }
    options.x = x.get();
    options.y = y.get();
    options.value = items(value);
    options.allValues = allValues.given();
    options.exclude = items(exclude);
    options.group = group.get();
    options.groups = items(groups);
    options.count = count.get();
    options.by = by.get();
    options.columns = items(columns);
    options.sheet = sheet.get();
    options.decimal = decimal.get();
    options.delimiter = delimiter.get();
    options.encoding = encoding.get();
    options.missing = items(missing);
    options.headerRow = headerRow.get();
    options.alternative = alternative.get();
    options.twoSided = twoSided.get();
    options.ties = ties.get();
    options.shift = shift.get();
    options.digits = digits.get();
    options.center = center.get();
    options.confidence = confidence.get();
    options.adjust = adjust.get();
    options.explain = explain.given();
    return options;
  }

  private Flag<List<String>> list(String name, String label, String help) {
    return flags.many(name, label, Readings::list, help);
  }

  private static List<String> items(Flag<List<String>> lists) {
    List<String> items = new ArrayList<>();
    for (List<String> list : lists.all()) {
      items.addAll(list);
    }
    return items;
  }
}
