package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.HEADER_ROW;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.internal.Limits;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.CellRow;
import org.rankstat.datafiles.internal.cells.NumberParser;
import org.rankstat.options.Messages;
import org.rankstat.options.OptionValues;

/**
 * Finds the header: the first row that holds every column name of the request. The names so settle
 * titles, delimiters and sheets without a guess.
 */
public final class HeaderSearch {
  private final OptionValues options;
  private final Set<String> wanted = new HashSet<>();
  private final List<CellRow> passed = new ArrayList<>();
  private @Nullable CellRow closest;
  private String closestSource = "";
  private long closestScore;

  public HeaderSearch(OptionValues options) {
    this.options = options;
    for (String name : LayoutRules.columnNames(options)) {
      wanted.add(Text.fold(name));
    }
  }

  /** The last row that can be the header. */
  public int lastRow() {
    return options.has(HEADER_ROW) ? options.get(HEADER_ROW) : Limits.HEADER_SEARCH_ROWS;
  }

  public boolean mayBeHeader(long row) {
    return !options.has(HEADER_ROW) || options.get(HEADER_ROW) == row;
  }

  public boolean isHeader(CellRow row, String source) {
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
  public boolean foundAnyName() {
    return closestScore >= Limits.COLUMNS * 2L;
  }

  /** Forgets the rows so far, before another sheet is searched. */
  public void restart() {
    passed.clear();
  }

  /** Sorting a file's lines leaves its header among the data. */
  public void warnOfDataAbove(CellRow header, List<String> warnings) {
    for (CellRow row : passed) {
      if (row.number() < header.number() && row.filledWidth() == header.filledWidth()) {
        warnings.add(
            Messages.say(
                "Row %s looks like data but stands above the header in row %s, so it was not read."
                    + " If it is data, move the header to the top.",
                row.number(), header.number()));
        return;
      }
    }
  }

  /** Why no row was the header. */
  public InputException failure(String source, String advice) {
    if (closest == null && options.has(HEADER_ROW)) {
      return options.refusal(
          "%s has no column names in row %s. Check %s.", source, lastRow(), HEADER_ROW);
    } else if (closest == null) {
      return Messages.refusal(
          "%s is empty, or its first %s rows are. It needs a row of column names and rows of data.",
          source, lastRow());
    }
    Set<String> present = new HashSet<>();
    for (String cell : closest.cells()) {
      present.add(Text.fold(cell));
    }
    for (String name : LayoutRules.columnNames(options)) {
      if (!present.contains(Text.fold(name))) {
        String ifNot = options.say(" If that is not the header, add one, or give %s.", HEADER_ROW);
        String layout = foundAnyName() ? "" : ifNot;
        return new InputException(Columns.unknown(closestSource, name, closest) + layout + advice);
      }
    }
    return Messages.refusal(
        "%s has only the column %q in row %s. A test needs two columns or more.%s",
        closestSource, closest.cells(), closest.number(), advice);
  }
}
