package org.rankstat.datafiles.internal.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.CellRow;
import org.rankstat.datafiles.internal.layouts.HeaderSearch;
import org.rankstat.datafiles.internal.layouts.Origin;
import org.rankstat.options.Messages;

/** Streams the rows of one sheet. */
final class SheetRows implements FileRows {
  private final String name;
  private final List<String> warnings;
  private final WorkbookCells cells = new WorkbookCells();
  private final Stream<Row> stream;
  private final Closeable book;
  private final Iterator<Row> rows;
  private @Nullable CellRow header;
  private long number;
  private long hidden;

  SheetRows(String workbook, Sheet sheet, List<String> warnings, Closeable book)
      throws IOException {
    this.book = book;
    this.warnings = warnings;
    name = workbook + ", sheet " + Messages.quote(sheet.getName());
    stream = sheet.openStream();
    rows = stream.iterator();
  }

  /** Reads up to the header, and returns whether there is one. */
  boolean findHeader(HeaderSearch search) throws IOException {
    search.restart();
    for (CellRow row = next(); row != null && row.number() <= search.lastRow(); row = next()) {
      if (search.isHeader(row, name)) {
        hidden = 0;
        header = row;
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable CellRow next() throws IOException {
    try {
      while (rows.hasNext()) {
        Row stored = rows.next();
        // A file need not number its rows.
        number = Math.max(number + 1, stored.getRowNum());
        CellRow row = cells.convert(stored, number, name);
        if (row.filledWidth() > 0) {
          hidden += stored.isHidden() ? 1 : 0;
          return row;
        }
      }
      if (hidden > 0) {
        warnings.add(
            Messages.say(
                "The sheet hides or filters out %s. Hidden rows are read like the rest; delete"
                    + " them to leave them out.",
                Messages.count(hidden, "row")));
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

  @Override
  public Origin origin() {
    return new Origin(name);
  }

  @Override
  public CellRow header() {
    return Objects.requireNonNull(header);
  }

  @Override
  public void close() throws IOException {
    stream.close();
    book.close();
  }
}
