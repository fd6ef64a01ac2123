package org.rankstat.datafiles;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/** Streams the rows of one sheet. */
final class SheetRows implements Closeable {
  final String name;
  private final WorkbookCells cells = new WorkbookCells();
  private final Stream<org.dhatim.fastexcel.reader.Row> stream;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private long number;
  private long hidden;

  SheetRows(String workbook, Sheet sheet) throws IOException {
    name = workbook + ", sheet " + Text.quote(sheet.getName());
    stream = sheet.openStream();
    rows = stream.iterator();
  }

  /** Reads up to the header, or returns null. */
  @Nullable Row findHeader(HeaderSearch search) throws IOException {
    search.restart();
    for (Row row = next(); row != null && row.number() <= search.lastRow(); row = next()) {
      if (search.isHeader(row, name)) {
        hidden = 0;
        return row;
      }
    }
    return null;
  }

  /** The next row that is not empty, or null at the end. */
  @Nullable Row next() throws IOException {
    try {
      while (rows.hasNext()) {
        org.dhatim.fastexcel.reader.Row stored = rows.next();
        // A file need not number its rows.
        number = Math.max(number + 1, stored.getRowNum());
        Row row = cells.convert(stored, number, name);
        if (row.filledWidth() > 0) {
          hidden += stored.isHidden() ? 1 : 0;
          return row;
        }
      }
      return null;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports a malformed sheet by exceptions of many kinds.
      throw new IOException(
          "a cell after row " + number + " is malformed (" + Text.reason(e) + ")", e);
    }
  }

  /** How many of the rows so far a spreadsheet program would not show. */
  long hidden() {
    return hidden;
  }

  @Override
  public void close() {
    stream.close();
  }
}
