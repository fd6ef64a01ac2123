package org.rankstat.datafiles.internal.layouts;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rankstat.datafiles.internal.cells.CellRow;

/** A header and the rows below it. */
public interface RowSource {
  /** What messages call it. */
  String name();

  CellRow header();

  /** The next row that is not empty, or null at the end. */
  @Nullable CellRow next() throws IOException;

  /** What separates cells; 0 in a workbook, where a cell cannot slip into another column. */
  default char delimiter() {
    return 0;
  }

  /** Whether its letters beyond ASCII may be wrong. */
  default boolean guessedCodePage() {
    return false;
  }
}
