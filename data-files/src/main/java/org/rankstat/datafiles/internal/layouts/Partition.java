package org.rankstat.datafiles.internal.layouts;

import org.jspecify.annotations.Nullable;
import org.rankstat.core.Sample;
import org.rankstat.datafiles.internal.cells.Counts;
import org.rankstat.datafiles.internal.cells.LabelColumn;
import org.rankstat.datafiles.internal.cells.NumberColumn;

/** The rows of each sample of each subset, found once for all value columns. */
final class Partition {
  private final @Nullable LabelColumn groups;
  private final @Nullable LabelColumn subsets;
  private final @Nullable Counts counts;

  /** Indexed by twice the subset, plus 0 for x or 1 for y. */
  private final int[][] rowsOf;

  /** Without groups, both samples take all of a subset's rows, each from its own column. */
  Partition(
      int rows,
      @Nullable LabelColumn groups,
      @Nullable LabelColumn subsets,
      int subsetCount,
      @Nullable Counts counts) {
    this.groups = groups;
    this.subsets = subsets;
    this.counts = counts;
    int[] sizes = new int[2 * subsetCount];
    for (int row = 0; row < rows; row++) {
      int slot = slot(row);
      if (slot >= 0) {
        sizes[slot]++;
      }
    }
    rowsOf = new int[sizes.length][];
    for (int slot = 0; slot < sizes.length; slot++) {
      rowsOf[slot] = new int[sizes[slot]];
    }
    for (int row = rows - 1; row >= 0; row--) {
      int slot = slot(row);
      if (slot >= 0) {
        rowsOf[slot][--sizes[slot]] = row;
      }
    }
  }

  /** Rows without a group label go to x, where they are counted as missing. */
  private int slot(int row) {
    int subset = subsets == null ? 0 : subsets.partOf(row);
    return subset < 0 ? -1 : 2 * subset + (groups != null && groups.partOf(row) == 1 ? 1 : 0);
  }

  private int[] rows(int subset, int side) {
    return rowsOf[2 * subset + (groups == null ? 0 : side)];
  }

  boolean hasValue(NumberColumn column, int subset, int side) {
    for (int row : rows(subset, side)) {
      if (!Double.isNaN(column.get(row)) && (counts == null || counts.get(row) > 0)) {
        return true;
      }
    }
    return false;
  }

  Sample sample(NumberColumn column, int subset, int side) {
    int[] rows = rows(subset, side);
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = column.get(rows[i]);
    }
    if (counts == null) {
      return Sample.of(values);
    }
    long[] frequencies = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      frequencies[i] = counts.get(rows[i]);
    }
    return Sample.ofCounts(values, frequencies);
  }
}
