package org.rankstat.datafiles.internal.layouts;

import org.jspecify.annotations.Nullable;
import org.rankstat.datafiles.internal.cells.RowLabels;

/** The rows of each sample of each subset, found once for all value columns. */
final class Partition {
  private final @Nullable RowLabels groups;
  private final @Nullable RowLabels subsets;

  /** Indexed by twice the subset, plus 0 for x or 1 for y. */
  private final int[][] rowsOf;

  /** Without groups, both samples take all of a subset's rows, each from its own column. */
  Partition(int rows, @Nullable RowLabels groups, @Nullable RowLabels subsets, int subsetCount) {
    this.groups = groups;
    this.subsets = subsets;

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

  int[] rows(int subset, int side) {
    return rowsOf[2 * subset + (groups == null ? 0 : side)];
  }
}
