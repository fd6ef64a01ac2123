package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.SHEET;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/** The rows of the sheet of an xlsx file that holds the requested columns. */
final class Workbook implements RowSource {
  private final ReadableWorkbook book;
  private final List<String> warnings;
  private final SheetRows rows;
  private final Row header;

  private Workbook(ReadableWorkbook book, DataRequest request, List<String> warnings)
      throws IOException {
    this.book = book;
    this.warnings = warnings;
    rows = new SheetRows(request.name(), choose(book.getSheets().toList(), request, warnings));
    HeaderSearch search = new HeaderSearch(request);
    header = Objects.requireNonNull(rows.findHeader(search));
    search.warnOfDataAbove(header, warnings);
  }

  static RowSource open(Path file, DataRequest request, List<String> warnings) throws IOException {
    boolean formats = WorkbookArchive.check(file, request.name());
    ReadableWorkbook book = null;
    RowSource opened = null;
    try {
      book = new ReadableWorkbook(file.toFile(), new ReadingOptions(formats, true));
      opened = new Workbook(book, request, warnings);
      return opened;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IOException("it is not a well-formed xlsx workbook (" + Text.reason(e) + ")", e);
    } finally {
      if (book != null && opened == null) {
        book.close();
      }
    }
  }

  private static Sheet choose(List<Sheet> sheets, DataRequest request, List<String> warnings)
      throws IOException {
    List<Sheet> candidates =
        !request.options().has(SHEET)
            ? sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList()
            : List.of(named(sheets, request.options().get(SHEET), request));
    HeaderSearch search = new HeaderSearch(request);
    List<Sheet> fitting = new ArrayList<>();
    for (Sheet sheet : candidates) {
      try (SheetRows rows = new SheetRows(request.name(), sheet)) {
        if (rows.findHeader(search) != null) {
          fitting.add(sheet);
        }
      }
    }
    if (fitting.isEmpty()) {
      throw search.failure(
          request.name(),
          sheets.size() < 2
              ? ""
              : " The sheets for "
                  + request.options().say("%s", SHEET)
                  + " are "
                  + names(sheets)
                  + ".");
    }
    if (fitting.size() > 1) {
      warnings.add(
          "The sheets "
              + names(fitting)
              + " all have these columns, and the first was read. Choose one with "
              + request.options().say("%s", SHEET)
              + ".");
    }
    return fitting.get(0);
  }

  private static Sheet named(List<Sheet> sheets, String wanted, DataRequest request) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().equals(wanted))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> Text.fold(sheet.getName()).equals(Text.fold(wanted)))
                    .findFirst())
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    request.name()
                        + " has no sheet "
                        + Text.quote(wanted)
                        + ". Give "
                        + request.options().say("%s", SHEET)
                        + " one of "
                        + names(sheets)
                        + ", or its number."));
  }

  private static String names(List<Sheet> sheets) {
    return Text.list(sheets.stream().map(Sheet::getName).toList());
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = rows.next();
    if (row == null && rows.hidden() > 0) {
      warnings.add(
          "The sheet hides or filters out "
              + Text.rows(rows.hidden())
              + ". Hidden rows are read like the rest; delete them to leave them out.");
    }
    return row;
  }

  @Override
  public String name() {
    return rows.name;
  }

  @Override
  public Row header() {
    return header;
  }

  @Override
  public char delimiter() {
    return 0;
  }

  @Override
  public void close() throws IOException {
    try (book) {
      rows.close();
    }
  }
}
