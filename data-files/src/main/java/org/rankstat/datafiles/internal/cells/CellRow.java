package org.rankstat.datafiles.internal.cells;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row's cells, without their padding.
 *
 * @param number the line of a text file or the row of a sheet, from 1
 * @param stored the cells that a workbook stores as numbers, whose decimal mark is not in doubt
 */
public record CellRow(
    long number, List<String> cells, @Nullable BitSet stored, boolean startsWithQuote) {
  /** Empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean isStoredNumber(int column) {
    return stored != null && stored.get(column);
  }

  /** The number of cells up to the last that holds something. */
  public int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
