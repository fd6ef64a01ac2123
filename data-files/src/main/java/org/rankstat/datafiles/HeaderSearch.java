package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.HEADER_ROW;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/**
 * Finds the header: the first row that holds every column name of the request. The names so settle
 * titles, delimiters and sheets without a guess.
 */
final class HeaderSearch {
  private final DataRequest request;
  private final Set<String> wanted = new HashSet<>();
  private final List<Row> passed = new ArrayList<>();
  private @Nullable Row closest;
  private String closestSource = "";
  private long closestScore;

  HeaderSearch(DataRequest request) {
    this.request = request;
    for (String name : request.columnNames()) {
      wanted.add(Text.fold(name));
    }
  }

  /** The last row that can be the header. */
  int lastRow() {
    return !request.options().has(HEADER_ROW)
        ? Limits.HEADER_SEARCH_ROWS
        : request.options().get(HEADER_ROW);
  }

  boolean mayBeHeader(long row) {
    return !request.options().has(HEADER_ROW) || request.options().get(HEADER_ROW) == row;
  }

  boolean isHeader(Row row, String source) {
    if (!mayBeHeader(row.number())) {
      return false;
    }
    Set<String> found = new HashSet<>();
    int words = 0;
    int filled = 0;
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        String name = Text.fold(cell);
        if (wanted.contains(name)) {
          found.add(name);
        }
        filled++;
        words += NumberParser.isNumber(cell) ? 0 : 1;
      }
    }
    if (found.size() == wanted.size() && filled > 1) {
      return true;
    }
    // For the message, keep the first row with most of the names, and then with most words.
    long score = (long) found.size() * Limits.COLUMNS * 2 + words + Math.min(filled, 1);
    if (score > closestScore) {
      closest = row;
      closestSource = source;
      closestScore = score;
    }
    if (words < filled) {
      passed.add(row);
    }
    return false;
  }

  /** Whether some row held one of the names. */
  boolean foundAnyName() {
    return closestScore >= Limits.COLUMNS * 2L;
  }

  /** Forgets the rows so far, before another sheet is searched. */
  void restart() {
    passed.clear();
  }

  /** Sorting a file's lines leaves its header among the data. */
  void warnOfDataAbove(Row header, List<String> warnings) {
    for (Row row : passed) {
      if (row.number() < header.number() && row.filledWidth() == header.filledWidth()) {
        warnings.add(
            "Row "
                + row.number()
                + " looks like data but stands above the header in row "
                + header.number()
                + ", so it was not read. If it is data, move the header to the top.");
        return;
      }
    }
  }

  /** Why no row was the header. */
  InputException failure(String source, String advice) {
    if (closest == null) {
      return new InputException(
          !request.options().has(HEADER_ROW)
              ? source
                  + " is empty, or its first "
                  + lastRow()
                  + " rows are. It needs a row of column names and rows of data."
              : source
                  + " has no column names in row "
                  + request.options().get(HEADER_ROW)
                  + ". Check "
                  + request.options().say("%s", HEADER_ROW)
                  + ".");
    }
    Set<String> present = new HashSet<>();
    for (String cell : closest.cells()) {
      present.add(Text.fold(cell));
    }
    for (String name : request.columnNames()) {
      if (!present.contains(Text.fold(name))) {
        String layout =
            foundAnyName()
                ? ""
                : " If that is not the header, add one, or give "
                    + request.options().say("%s", HEADER_ROW)
                    + ".";
        return new InputException(Columns.unknown(closestSource, name, closest) + layout + advice);
      }
    }
    return new InputException(
        closestSource
            + " has only the column "
            + Text.list(closest.cells())
            + " in row "
            + closest.number()
            + ". A test needs two columns or more."
            + advice);
  }
}
