package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.BY;

import java.util.ArrayList;
import java.util.List;
import org.rankstat.datafiles.internal.Limits;
import org.rankstat.datafiles.internal.cells.CellRow;
import org.rankstat.datafiles.internal.cells.Label;
import org.rankstat.datafiles.internal.cells.LabelColumn;
import org.rankstat.datafiles.internal.cells.NumberCells;

/** Splits the rows by the labels of a column. */
final class Subsets {
  final LabelColumn column;
  private final NumberCells cells;
  private final int limit;

  Subsets(String name, int index, NumberCells cells, int valueColumns) {
    this.cells = cells;
    column = new LabelColumn(name, index, cells.mark);
    limit = Math.min(Limits.SUBSETS, Limits.PAIRS / Math.max(valueColumns, 1));
  }

  void add(CellRow row) {
    column.add(column.labelOf(row));
    if (column.labels().size() > limit) {
      throw cells.options.refusal(
          "%s: there are more than %s subsets. The limit is %s subsets and %s tests; give %s a"
              + " column with fewer labels, or split the file.",
          cells.place(row.number(), column.name), limit, Limits.SUBSETS, Limits.PAIRS, BY);
    }
  }

  /** Settles every label's subset, and returns the subsets' names in order. */
  List<String> finish(List<String> warnings) {
    List<Label> present = new ArrayList<>();
    List<Label> missing = new ArrayList<>();
    for (Label label : column.labels()) {
      (cells.missing.isSpelling(label.text) ? missing : present).add(label);
    }
    if (present.isEmpty()) {
      throw cells.options.refusal(
          "%s, column %q has no labels. Check %s.", cells.source, column.name, BY);
    }
    column.warnOfMissing(missing, "To test them as a subset, give them another label.", warnings);
    List<String> names = new ArrayList<>();
    for (List<Label> spellings : LabelColumn.gather(present)) {
      names.add(column.assign(spellings, names.size(), warnings));
    }
    return names;
  }
}
