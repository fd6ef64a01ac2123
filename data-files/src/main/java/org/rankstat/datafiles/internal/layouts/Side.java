package org.rankstat.datafiles.internal.layouts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.datafiles.internal.cells.Counts;
import org.rankstat.datafiles.internal.cells.NumberColumn;

/**
 * Where one of the samples stands.
 *
 * @param part which rows of the partition are its own
 */
record Side(
    String label,
    List<Variable> variables,
    Partition partition,
    int part,
    @Nullable Counts counts) {
  /** The cells of a variable in one subset, with NaN for those that are missing. */
  Values values(Variable variable, int subset) {
    int slot = partition.slot(subset, part);
    if (variable.stored != null) {
      return variable.stored.values(partition, slot, counts);
    }
    int[] rows = partition.rows(slot);
    Values values =
        new Values(Math.multiplyExact(rows.length, variable.columns.size()), counts != null);
    for (NumberColumn column : variable.columns) {
      values.add(column, rows, counts);
    }
    return values;
  }
}
