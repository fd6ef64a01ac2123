package org.rankstat.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.datafiles.DataSet;
import org.rankstat.runtime.internal.analysis.Analysis;
import org.rankstat.runtime.internal.analysis.AnalysisOptions;
import org.rankstat.runtime.internal.analysis.FindingJson;
import org.rankstat.runtime.internal.analysis.Findings;
import org.rankstat.runtime.internal.plugins.MethodChoice;
import org.rankstat.runtime.internal.plugins.PluginCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests two samples. */
@Command(
    name = "test",
    description = "Test two samples, from a file or the command line.",
    customSynopsis = {
      "rankstat test FILE --value COLUMN --group COLUMN [OPTIONS]   one row an observation",
      "       rankstat test FILE --columns X,Y [OPTIONS]                   one column a sample",
      "       rankstat test --x 1,2,3 --y 4,5,6 [OPTIONS]"
    })
final class TestCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "CSV, TSV or xlsx, gzipped or not; - for standard input.")
  @Nullable Path file;

  @Option(
      names = "--value",
      paramLabel = "A[,B...]",
      description = "The column of values. Several give one result each.")
  List<String> value = new ArrayList<>();

  @Option(names = "--all-values", description = "Test every column of numbers.")
  boolean allValues;

  @Option(
      names = "--exclude",
      paramLabel = "A[,B...]",
      description = "Columns for --all-values to skip.")
  List<String> exclude = new ArrayList<>();

  @Option(names = "--group", paramLabel = "COLUMN", description = "The column of group labels.")
  @Nullable String group;

  @Option(
      names = "--groups",
      paramLabel = "X,Y",
      description = "The labels of x and y. Default: the two labels, sorted.")
  List<String> groups = new ArrayList<>();

  @Option(names = "--count", paramLabel = "COLUMN", description = "The column of frequencies.")
  @Nullable String count;

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "One test for each label in this column.")
  @Nullable String by;

  @Option(names = "--columns", paramLabel = "X,Y", description = "The columns that hold x and y.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--x", paramLabel = "VALUES", description = "Sample x, such as 1.5,2,NA,Inf.")
  @Nullable String x;

  @Option(names = "--y", paramLabel = "VALUES", description = "Sample y.")
  @Nullable String y;

  @Option(
      names = "--test",
      paramLabel = "ID",
      description = "wmw (default), ansari-bradley, or another from 'rankstat plugins'.")
  String test = "wmw";

  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description =
          "two-sided (default), less or greater. Greater: x is larger, or more spread out.")
  @Nullable String alternative;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (default), exact, or an approximation such as edgeworth:order=2.")
  String method = "auto";

  @Option(
      names = "--two-sided",
      paramLabel = "RULE",
      description = "doubled (default; as R and SciPy) or distance (from the mean; as coin).")
  @Nullable String twoSided;

  @Option(
      names = "--ties",
      paramLabel = "RULE",
      description = "mid-ranks (default) or average-scores.")
  @Nullable String ties;

  @Option(
      names = "--shift",
      paramLabel = "NUMBER",
      description = "Subtract this from x before testing.")
  @Nullable Double shift;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Round to N significant digits before ranking.")
  @Nullable Integer digits;

  @Option(
      names = "--center",
      paramLabel = "median",
      description = "Subtract each sample's median, for a test of spread.")
  @Nullable String center;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The interval's level, or none. Default: 0.95, and none for many tests.")
  @Nullable String confidence;

  @Option(
      names = "--adjust",
      paramLabel = "RULE",
      description = "For many tests: bh (default), holm, bonferroni or none.")
  @Nullable String adjust;

  @Option(names = "--explain", description = "Show the calculation as one would do it by hand.")
  boolean explain;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
  Format format = Format.TEXT;

  @Option(names = "--sheet", paramLabel = "NAME|N", description = "The sheet of a workbook.")
  @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where the file leaves doubt.")
  @Nullable String decimal;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "comma, semicolon, tab, space or one character. Default: detected.")
  @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The character set. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = "--missing",
      paramLabel = "A[,B...]",
      description = "More spellings of a missing value.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "The row of column names. Default: detected.")
  @Nullable Integer headerRow;

  @Override
  Exit run(Console console) throws IOException {
    if (explain && format == Format.CSV) {
      throw new InputException("--explain does not fit in CSV. Use --format text or json.");
    }
    AnalysisOptions options = options(console);
    Analysis analysis = Analysis.of(options);
    PluginCatalog catalog = catalog();
    RankStatistic statistic = catalog.statistics().get(test);
    MethodChoice choice = catalog.method(method);
    DataSet data = analysis.read();
    Findings findings;
    try (ProgressMeter progress = console.progress("Testing")) {
      int total = data.pairs().size();
      findings = analysis.run(data, statistic, choice.method(), () -> progress.step(total));
    }
    switch (format) {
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
    if (file != null && file.toString().equals("-")) {
      options.standardInput = console.in();
    } else {
      options.file = file;
    }
    options.x = x;
    options.y = y;
    options.value = items(value, "--value");
    options.allValues = allValues;
    options.exclude = items(exclude, "--exclude");
    options.group = group;
    options.groups = items(groups, "--groups");
    options.count = count;
    options.by = by;
    options.columns = items(columns, "--columns");
    options.sheet = sheet;
    options.decimal = decimal;
    options.delimiter = delimiter;
    options.encoding = encoding;
    options.missing = items(missing, "--missing");
    options.headerRow = headerRow;
    options.alternative = alternative;
    options.twoSided = twoSided;
    options.ties = ties;
    options.shift = shift;
    options.digits = digits;
    options.center = center;
    options.confidence = confidence;
    options.adjust = adjust;
    options.explain = explain;
    return options;
  }

  /** A list is a line of CSV, so that double quotes protect a comma in a name. */
  private static List<String> items(List<String> lists, String flag) {
    List<String> items = new ArrayList<>();
    for (String list : lists) {
      if (list.isBlank()) {
        throw new InputException(flag + " is empty. Give it a value, or leave it out.");
      }
      try {
        for (CsvRecord line : CsvReader.builder().ofCsvRecord(list)) {
          line.getFields().forEach(item -> items.add(item.strip()));
        }
      } catch (CsvParseException e) {
        throw new InputException(
            "Cannot read the list in " + flag + ". Write it as a,b or as \"a, with a comma\",b.",
            e);
      }
    }
    return items;
  }
}
