package org.rankstat.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rankstat.analysis.lookup.CriticalTable;
import org.rankstat.analysis.lookup.CriticalValues;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.options.Numbers;

/** Prints critical values. */
final class TableCommand extends Subcommand {
  private static final double DEFAULT_ALPHA = 0.05;
  private static final int DEFAULT_MAX_TOTAL = 40;
  private static final int MAX_TOTAL = 200;

  private final Flag<String> test = flags.test();
  private final Flag<Double> level =
      flags.of("--alpha", "LEVEL", Readings::decimal, "The two-sided level. Default: 0.05.");
  private final Flag<Integer> maxTotal =
      flags.of(
          "--max-total",
          "TOTAL",
          Readings::whole,
          "A row for each m <= n with m + n up to this. Default: 40.");
  private final Flag<Integer> m =
      flags.of("-m", "M", Readings::whole, "The size of sample x, for only one row.");
  private final Flag<Integer> n =
      flags.of("-n", "N", Readings::whole, "The size of sample y, for only one row.");
  private final Flag<String> scale = flags.scale();
  private final Flag<Format> format = flags.format();

  TableCommand() {
    super(
        "Print exact two-sided critical values, without ties.",
        "rankstat table [--alpha LEVEL] [--max-total TOTAL | -m M -n N] [OPTIONS]");
  }

  @Override
  Exit run(Console console) throws IOException {
    Format form = format.or(Format.TEXT);
    double alpha = level.or(DEFAULT_ALPHA);
    if (alpha <= 0 || alpha >= 1) {
      throw new InputException(
          "--alpha must be between 0 and 1, such as 0.05, not " + Numbers.full(alpha) + ".");
    }
    RankStatistic statistic = catalog().statistics().get(test.or(DEFAULT_TEST));
    List<CriticalValues> rows = rows(new CriticalTable(statistic, alpha, scale.get()), console);
    switch (form) {
      case TEXT -> text(statistic, rows, console);
      case JSON -> JsonOutput.print(console, json -> json(rows, json));
      case CSV -> csv(rows, console);
    }
    return Exit.RESULT;
  }

  private List<CriticalValues> rows(CriticalTable table, Console console) {
    if (m.given() && n.given() && !maxTotal.given()) {
      return List.of(table.row(m.required(), n.required()));
    }
    if (m.given() || n.given()) {
      throw new InputException("Give either -m with -n for one row, or --max-total for a table.");
    }
    int total = maxTotal.or(DEFAULT_MAX_TOTAL);
    if (total < 2 || total > MAX_TOTAL) {
      throw new InputException(
          "--max-total must be from 2 to "
              + MAX_TOTAL
              + ", not "
              + total
              + ". For larger samples, ask for one row with -m and -n.");
    }
    try (ProgressMeter progress = console.progress("Computing")) {
      return table.upTo(total, progress::update);
    }
  }

  private void text(RankStatistic statistic, List<CriticalValues> rows, Console console)
      throws IOException {
    String symbol = rows.get(0).symbol();
    console.line(
        statistic.description() + ": exact critical values of " + symbol + " without ties");
    console.line(
        "At two-sided level "
            + Numbers.full(level.or(DEFAULT_ALPHA))
            + ", reject if "
            + symbol
            + " <= lower or "
            + symbol
            + " >= upper. The statistic is that of the sample of size m.");
    console.line("");
    TextTable table = new TextTable();
    table.add("m", "n", "lower", "upper");
    for (CriticalValues row : rows) {
      table.add(cells(row, "none"));
    }
    table.print(console);
  }

  private static void csv(List<CriticalValues> rows, Console console) throws IOException {
    CsvOutput csv = new CsvOutput(console);
    csv.row("m", "n", "lower", "upper");
    for (CriticalValues row : rows) {
      csv.row(cells(row, ""));
    }
  }

  private static void json(List<CriticalValues> rows, JsonGenerator json) throws IOException {
    List<String> fields = List.of("m", "n", "lower", "upper");
    json.writeStartArray();
    for (CriticalValues row : rows) {
      List<String> cells = cells(row, "null");
      json.writeStartObject();
      for (int field = 0; field < fields.size(); field++) {
        json.writeFieldName(fields.get(field));
        json.writeRawValue(cells.get(field));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<String> cells(CriticalValues row, String none) {
    List<String> cells = new ArrayList<>(List.of(Long.toString(row.m()), Long.toString(row.n())));
    for (OptionalDouble value : List.of(row.lower(), row.upper())) {
      cells.add(value.isPresent() ? Numbers.full(value.getAsDouble()) : none);
    }
    return cells;
  }
}
