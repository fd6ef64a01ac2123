package org.rankstat.cli;

import static org.rankstat.options.ValueTypes.NUMBER;
import static org.rankstat.options.ValueTypes.WHOLE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rankstat.analysis.lookup.CriticalTable;
import org.rankstat.analysis.lookup.CriticalTable.CriticalValues;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.options.Numbers;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import org.rankstat.options.ValueTypes;

/** Prints critical values. */
final class TableCommand extends Subcommand {
  private static final List<String> FIELDS = List.of("m", "n", "lower", "upper");
  private static final Option<Double> ALPHA =
      Option.of("--alpha", "LEVEL", NUMBER, "The two-sided level. Default: 0.05.")
          .withDefault(0.05);
  private static final Option<Integer> MAX_TOTAL =
      Option.of(
              "--max-total",
              "TOTAL",
              ValueTypes.whole(2, 200, " For larger samples, ask for one row with -m and -n."),
              "A row for each m <= n with m + n up to this. Default: 40.")
          .withDefault(40);
  private static final Option<Integer> M =
      Option.of("-m", "M", WHOLE, "The size of sample x, for only one row.");
  private static final Option<Integer> N =
      Option.of("-n", "N", WHOLE, "The size of sample y, for only one row.");

  TableCommand() {
    super(
        "Print exact two-sided critical values, without ties.",
        "rankstat table [--alpha LEVEL] [--max-total TOTAL | -m M -n N] [OPTIONS]");
    takes(List.of(TEST, ALPHA, MAX_TOTAL, M, N, SCALE, FORMAT));
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    double alpha = given.get(ALPHA);
    if (alpha <= 0 || alpha >= 1) {
      throw new InputException(
          "--alpha must be between 0 and 1, such as 0.05, not " + Numbers.full(alpha) + ".");
    }
    RankStatistic statistic =
        PluginCatalog.load(given.get(PLUGINS)).statistics().get(given.get(TEST));
    List<CriticalValues> rows =
        rows(new CriticalTable(statistic, alpha, given.find(SCALE)), given, console);
    var numbers = new NumberRows<>(FIELDS, rows, row -> cells(row, "NaN"));
    switch (given.get(FORMAT)) {
      case TEXT -> text(statistic, alpha, rows, console);
      case JSON -> JsonOutput.print(console, numbers::json);
      case CSV -> numbers.csv(console);
    }
    return Exit.RESULT;
  }

  private static List<CriticalValues> rows(
      CriticalTable table, OptionValues given, Console console) {
    if (given.has(M) && given.has(N) && !given.has(MAX_TOTAL)) {
      return List.of(table.row(given.get(M), given.get(N)));
    }
    if (given.has(M) || given.has(N)) {
      throw new InputException("Give either -m with -n for one row, or --max-total for a table.");
    }
    try (ProgressMeter progress = console.progress("Computing")) {
      return table.upTo(given.get(MAX_TOTAL), progress::update);
    }
  }

  private static void text(
      RankStatistic statistic, double alpha, List<CriticalValues> rows, Console console)
      throws IOException {
    String symbol = rows.get(0).symbol();
    console.line(
        statistic.description() + ": exact critical values of " + symbol + " without ties");
    console.line(
        "At two-sided level "
            + Numbers.full(alpha)
            + ", reject if "
            + symbol
            + " <= lower or "
            + symbol
            + " >= upper. The statistic is that of the sample of size m.");
    console.line("");
    TextTable table = new TextTable();
    table.add(FIELDS);
    for (CriticalValues row : rows) {
      table.add(cells(row, "none"));
    }
    table.print(console);
  }

  private static List<String> cells(CriticalValues row, String none) {
    List<String> cells = new ArrayList<>(List.of(Long.toString(row.m()), Long.toString(row.n())));
    for (OptionalDouble value : List.of(row.lower(), row.upper())) {
      cells.add(value.isPresent() ? Numbers.full(value.getAsDouble()) : none);
    }
    return cells;
  }
}
