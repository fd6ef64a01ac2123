package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.BY;

import java.util.ArrayList;
import java.util.List;
import org.rankstat.api.InputException;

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

  void add(Row row) {
    column.add(column.labelOf(row));
    if (column.labels().size() > limit) {
      throw new InputException(
          cells.place(row.number(), column.name)
              + ": there are more than "
              + limit
              + " subsets. The limit is "
              + Limits.SUBSETS
              + " subsets and "
              + Limits.PAIRS
              + " tests; give "
              + cells.request.options().say("%s", BY)
              + " a column with fewer labels, or split the file.");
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
      throw new InputException(
          cells.source
              + ", column "
              + Text.quote(column.name)
              + " has no labels. Check "
              + cells.request.options().say("%s", BY)
              + ".");
    }
    column.warnOfMissing(missing, "To test them as a subset, give them another label.", warnings);
    List<String> names = new ArrayList<>();
    for (List<Label> spellings : LabelColumn.gather(present)) {
      names.add(column.assign(spellings, names.size(), warnings));
    }
    return names;
  }
}
