package org.rankstat.datafiles;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A header and the rows below it. */
interface RowSource extends Closeable {
  /** What messages call it. */
  String name();

  Row header();

  /** The next row that is not empty, or null at the end. */
  @Nullable Row next() throws IOException;

  /** What separates cells; 0 in a workbook, where a cell cannot slip into another column. */
  char delimiter();

  /** Whether its letters beyond ASCII may be wrong. */
  default boolean guessedCodePage() {
    return false;
  }
}
