package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.DECIMAL;
import static org.rankstat.datafiles.DataOptions.HEADER_ROW;
import static org.rankstat.datafiles.DataOptions.MISSING;

import org.rankstat.datafiles.DecimalMarks.Convention;
import org.rankstat.datafiles.NumberParser.Form;

/** How one file writes its numbers; shared by its columns. */
final class NumberCells {
  static final String OUT_OF_RANGE =
      " is out of range: a number other than 0 lies between 5e-324 and 1.8e308 in size. Rescale the values, or write 0 or Inf.";

  final DataRequest request;
  final String source;
  final Convention convention;
  final MissingValues missing;
  final NumberParser parser = new NumberParser();

  /** The decimal mark that the user gave, or 0. */
  final char mark;

  NumberCells(DataRequest request, String source, Convention convention) {
    this.request = request;
    this.source = source;
    this.convention = convention;
    missing = new MissingValues(request.options().get(MISSING));
    mark = request.options().has(DECIMAL) ? request.options().get(DECIMAL) : '\0';
  }

  Form parse(Row row, int column) {
    return parser.parse(row.cell(column), row.isStoredNumber(column) ? '.' : mark);
  }

  String place(long row, String column) {
    return source + ", row " + row + ", column " + Text.quote(column);
  }

  /** Why a cell is no number, and the way out. */
  String complaint(String cell, Form form, String column) {
    String quoted = Text.quote(cell);
    if (form == Form.OUT_OF_RANGE) {
      return quoted + OUT_OF_RANGE;
    } else if (mark != 0 && NumberParser.isNumber(cell)) {
      return quoted
          + " is not a number with "
          + request.options().say("%s", DECIMAL)
          + (mark == '.' ? " point" : " comma")
          + ". Edit the cell, or change the option.";
    } else if (cell.startsWith("=")) {
      return quoted
          + " is a formula without a result. Save the file from a spreadsheet program, which calculates it.";
    } else if (Text.fold(cell).equals(Text.fold(column))) {
      return quoted
          + " repeats the header. Delete the row, or give "
          + request.options().say("%s", HEADER_ROW)
          + " if the table starts here.";
    } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?|\\d\\d:\\d\\d(:.*)?")) {
      return quoted
          + " is a date or time, not a number. Format the column as numbers, and check that no value was turned into a date.";
    }
    return quoted
        + " is not a number. Edit the cell, or give "
        + request.options().say("%s", MISSING)
        + " "
        + quoted
        + " to drop such cells as missing.";
  }
}
