package org.rankstat.cli;

import static org.rankstat.analysis.TestOptions.ALTERNATIVE;
import static org.rankstat.analysis.TestOptions.TWO_SIDED_RULE;
import static org.rankstat.cli.CsvOutput.number;
import static org.rankstat.cli.CsvOutput.text;
import static org.rankstat.options.Numbers.PROBABILITY_DIGITS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.api.Estimate;
import org.rankstat.core.TestResult;
import org.rankstat.options.Numbers;
import org.rankstat.options.Words;

/** Findings as CSV, with the names of the JSON fields. Only the effects differ between tests. */
final class FindingCsv {
  private final List<Finding> rows;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<Finding, String>> cells = new ArrayList<>();

  FindingCsv(Findings findings) {
    rows = findings.rows();
    add("column", row -> text(row.samples().column()));
    add("subset", row -> text(Objects.toString(row.samples().subset(), "")));
    add("test", row -> findings.statistic().id());
    add("alternative", row -> Words.of(findings.settings().get(ALTERNATIVE)));
    add("twoSided", row -> Words.of(findings.settings().get(TWO_SIDED_RULE)));
    add("x", row -> text(row.samples().xLabel()));
    add("y", row -> text(row.samples().yLabel()));
    add("m", row -> Long.toString(row.samples().x().size()));
    add("n", row -> Long.toString(row.samples().y().size()));
    add("dropped", row -> Long.toString(row.dropped()));
    addNumber("statistic", TestResult::statistic);
    addNumber("scoreSum", TestResult::scoreSum);
    addNumber("z", TestResult::z);
    addResult("p", result -> Numbers.probability(result.log10p(), PROBABILITY_DIGITS));
    addNumber("log10p", TestResult::log10p);
    add("pAdjusted", row -> probability(row.log10pAdjusted()));
    addResult("method", TestResult::method);
    addResult("exact", result -> Boolean.toString(result.exact()));
    addNumber("standardError", result -> result.standardError().orElse(Double.NaN));
    for (String effect : findings.effectNames()) {
      addNumber(text(effect), result -> result.effects().getOrDefault(effect, Double.NaN));
    }
    addEstimate("estimate", Estimate::value);
    addEstimate("lower", Estimate::lower);
    addEstimate("upper", Estimate::upper);
    addEstimate("achievedLevel", Estimate::achievedLevel);
    add("reason", row -> text(Objects.toString(row.problem(), "")));
    add("warnings", row -> text(String.join(" ", row.warnings())));
  }

  void print(Console console) throws IOException {
    CsvOutput csv = new CsvOutput(console);
    csv.row(headings);
    for (Finding row : rows) {
      csv.row(cells.stream().map(cell -> cell.apply(row)).toList());
    }
  }

  private static String probability(OptionalDouble log10) {
    return log10.isPresent() ? Numbers.probability(log10.getAsDouble(), PROBABILITY_DIGITS) : "";
  }

  private void addEstimate(String heading, ToDoubleFunction<Estimate> value) {
    addNumber(heading, result -> result.estimate().map(value::applyAsDouble).orElse(Double.NaN));
  }

  private void addNumber(String heading, ToDoubleFunction<TestResult> value) {
    addResult(heading, result -> number(value.applyAsDouble(result)));
  }

  private void addResult(String heading, Function<TestResult, String> cell) {
    add(heading, row -> row.result() == null ? "" : cell.apply(row.result()));
  }

  private void add(String heading, Function<Finding, String> cell) {
    headings.add(heading);
    cells.add(cell);
  }
}
