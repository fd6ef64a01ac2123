package org.rankstat.cli;

import static org.rankstat.cli.FindingText.DIGITS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.core.TestResult;
import org.rankstat.options.Numbers;

/** Many findings as a table of text, without the columns that no row fills. */
final class FindingTable {
  private final List<Finding> rows;
  private final List<String> headings = new ArrayList<>();
  private final List<List<String>> columns = new ArrayList<>();

  private FindingTable(List<Finding> rows) {
    this.rows = rows;
  }

  static TextTable of(Findings findings, @Nullable String subsetColumn) {
    FindingTable table = new FindingTable(findings.rows());
    table.add(Objects.toString(subsetColumn), row -> Objects.toString(row.samples().subset(), ""));
    table.add("column", row -> row.samples().column());
    table.add("m", row -> Long.toString(row.samples().x().size()));
    table.add("n", row -> Long.toString(row.samples().y().size()));
    table.add("dropped", row -> row.dropped() == 0 ? "" : Long.toString(row.dropped()));
    table.addResult(findings.statistic().scales(1, 1).get(0).symbol(), FindingText::statistic);
    table.addResult("z", result -> Numbers.rounded(result.z(), DIGITS));
    table.addResult("p", result -> Numbers.probability(result.log10p(), DIGITS));
    table.add("adjusted p", FindingTable::adjusted);
    table.addResult("method", TestResult::method);
    for (String effect : findings.effectNames()) {
      table.addResult(
          FindingText.words(effect),
          result -> Numbers.rounded(result.effects().getOrDefault(effect, Double.NaN), DIGITS));
    }
    table.addResult(
        "estimate", r -> r.estimate().map(e -> FindingText.measurement(e.value())).orElse(""));
    table.addResult("interval", r -> r.estimate().map(FindingText::interval).orElse(""));
    table.add("note", row -> Objects.toString(row.problem(), ""));
    return table.text();
  }

  private static String adjusted(Finding row) {
    return row.log10pAdjusted().isPresent()
        ? Numbers.probability(row.log10pAdjusted().getAsDouble(), DIGITS)
        : "";
  }

  private void addResult(String heading, Function<TestResult, String> cell) {
    add(heading, row -> row.result() == null ? "" : cell.apply(row.result()));
  }

  private void add(String heading, Function<Finding, String> cell) {
    List<String> cells = rows.stream().map(cell).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      headings.add(heading);
      columns.add(cells);
    }
  }

  private TextTable text() {
    TextTable table = new TextTable();
    table.add(headings);
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (List<String> column : columns) {
        cells.add(column.get(row));
      }
      table.add(cells);
    }
    return table;
  }
}
