package org.rankstat.report.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.rankstat.report.internal.page.Table.Cell;
import org.rankstat.report.internal.text.Typeset;
import org.rankstat.runtime.internal.results.DesignResult;
import org.rankstat.runtime.internal.results.FitResult;
import org.rankstat.runtime.internal.results.Score;
import org.rankstat.runtime.internal.results.Search;

/** The values of the criteria, and the optima of sweeps. */
final class CriterionTables {
  private static final int DIGITS = 6;
  private static final int MOST_MEASURES = 16;

  private CriterionTables() {}

  /** A row for each design and approximation, and a column for each measure. */
  static Table values(List<DesignResult> designs) {
    Map<String, Score> measures = new LinkedHashMap<>();
    designs.forEach(
        d -> d.fits().forEach(f -> f.scores().forEach(s -> measures.putIfAbsent(s.name(), s))));
    List<Score> columns = firstOfEach(List.copyOf(measures.values()));
    List<Cell> head = new ArrayList<>(List.of(Cell.text("Design"), Cell.text("Approximation")));
    for (Score column : columns) {
      head.add(new Cell(column.criterion(), column.measure().name(), "num"));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (DesignResult design : columns.isEmpty() ? List.<DesignResult>of() : designs) {
      addRows(design, columns, designs.size() > 1, rows);
    }
    String cut =
        columns.size() < measures.size()
            ? " These are "
                + columns.size()
                + " of "
                + measures.size()
                + " measures; summary.csv has all."
            : "";
    return Table.of(
        head, rows, "Where a criterion ranks, the best value at each design is in bold." + cut);
  }

  /** Keeps the first measures of every criterion, so that one with hundreds hides no other. */
  private static List<Score> firstOfEach(List<Score> measures) {
    if (measures.size() <= MOST_MEASURES) {
      return measures;
    }
    long criteria = measures.stream().map(Score::criterion).distinct().count();
    long share = Math.max(1, MOST_MEASURES / criteria);
    Map<String, Integer> seen = new HashMap<>();
    List<Score> kept = new ArrayList<>();
    for (Score measure : measures) {
      if (seen.merge(measure.criterion(), 1, Integer::sum) <= share) {
        kept.add(measure);
      }
    }
    return kept;
  }

  private static void addRows(
      DesignResult design, List<Score> columns, boolean named, List<List<Cell>> rows) {
    Map<String, Double> leastLoss = new HashMap<>();
    for (FitResult fit : design.fits()) {
      for (Score score : fit.scores()) {
        score.measure().loss().ifPresent(loss -> leastLoss.merge(score.name(), loss, Math::min));
      }
    }
    boolean first = true;
    for (FitResult fit : design.fits()) {
      Map<String, Cell> cells = new HashMap<>();
      for (Score score : fit.scores()) {
        OptionalDouble loss = score.measure().loss();
        boolean best =
            loss.isPresent()
                && loss.getAsDouble() == leastLoss.getOrDefault(score.name(), Double.NaN);
        cells.put(score.name(), Cell.number(Typeset.rounded(score.value(), DIGITS)).best(best));
      }
      Cell missing = Cell.number(fit.curve() == null ? "failed" : Typeset.NONE);
      List<Cell> row = new ArrayList<>();
      row.add(named && first ? ComparisonSection.designCell(design) : Cell.text(""));
      row.add(Cell.text(fit.label()));
      columns.forEach(column -> row.add(cells.getOrDefault(column.name(), missing)));
      rows.add(row);
      first = false;
    }
  }

  static Table optima(List<DesignResult> designs) {
    List<List<Cell>> rows = new ArrayList<>();
    for (DesignResult design : designs) {
      boolean first = true;
      for (Search search : design.searches()) {
        rows.add(
            List.of(
                first ? ComparisonSection.designCell(design) : Cell.text(""),
                Cell.text(search.approximation()),
                Cell.text(search.measure()),
                Cell.key(
                    search.option() + " " + Typeset.full(search.firstLocalOptimum().setting())),
                Cell.number(Typeset.rounded(search.firstLocalOptimum().value(), DIGITS)),
                Cell.key(search.option() + " " + Typeset.full(search.globalOptimum().setting())),
                Cell.number(Typeset.rounded(search.globalOptimum().value(), DIGITS))));
        first = false;
      }
    }
    return Table.of(
        List.of(
            Cell.text("Design"),
            Cell.text("Sweep"),
            Cell.text("Criterion"),
            Cell.text("First local optimum"),
            Cell.number("Value"),
            Cell.text("Global optimum"),
            Cell.number("Value")),
        rows,
        "");
  }
}
