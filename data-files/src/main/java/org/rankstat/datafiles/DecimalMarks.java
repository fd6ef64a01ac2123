package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.DECIMAL;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankstat.datafiles.NumberParser.Form;

/**
 * What one column's spellings say about its decimal mark. Every cell is read with its lone mark as
 * the decimal mark; at the end, the other cells must bear that out.
 */
final class DecimalMarks {
  /** What a file suggests where a column itself does not tell. */
  enum Convention {
    POINT,
    COMMA,
    /** Something suggests decimal commas, but not beyond doubt. */
    UNKNOWN
  }

  /** A cell that cannot be read without a guess, and why. */
  record Doubt(long row, String reason) {}

  private record Sighting(long row, String text) {}

  private final Map<Form, Sighting> first = new EnumMap<>(Form.class);

  /** Judged from all columns of the first rows. */
  static Convention conventionOf(List<Row> rows, char delimiter) {
    if (delimiter == ',') {
      return Convention.POINT;
    }
    DecimalMarks marks = new DecimalMarks();
    NumberParser parser = new NumberParser();
    for (Row row : rows) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (!row.isStoredNumber(column)) {
          marks.note(parser.parse(row.cell(column), (char) 0), row.number(), row.cell(column));
        }
      }
    }
    if (marks.has(Form.COMMA)) {
      // Between tabs, another column's 10,12 may as well be a list.
      return delimiter == ';' && !marks.has(Form.POINT) ? Convention.COMMA : Convention.UNKNOWN;
    }
    return delimiter == ';' && !marks.has(Form.POINT) ? Convention.UNKNOWN : Convention.POINT;
  }

  void note(Form form, long row, String text) {
    if (!has(form)) {
      first.put(form, new Sighting(row, text));
    }
  }

  private boolean has(Form form) {
    return first.containsKey(form);
  }

  @Nullable Doubt doubt(Convention file, DataRequest request) {
    Sighting point = first.get(Form.POINT);
    Sighting comma = first.get(Form.COMMA);
    if (point != null && comma != null) {
      return new Doubt(
          comma.row,
          Text.quote(comma.text)
              + " needs a decimal comma, but "
              + Text.quote(point.text)
              + " in row "
              + point.row
              + " needs a decimal point. Edit the column to use one of them.");
    }
    boolean commas = comma != null || (point == null && file == Convention.COMMA);
    boolean points = point != null || (comma == null && file == Convention.POINT);
    Sighting doubtful = commas ? null : first.get(Form.DOUBTFUL_COMMA);
    if (doubtful == null && !points) {
      doubtful = first.get(Form.DOUBTFUL_POINT);
    }
    return doubtful == null ? null : new Doubt(doubtful.row, ambiguity(doubtful.text, request));
  }

  private static String ambiguity(String text, DataRequest request) {
    String option = request.options().say("%s", DECIMAL);
    return Text.quote(text)
        + " is ambiguous. Give "
        + option
        + " point to read it as "
        + text.replace(",", "")
        + ", or "
        + option
        + " comma to read it as "
        + text.replace(".", "").replace(',', '.')
        + ".";
  }
}
