package org.rankstat.datafiles.internal.cells;

import static org.rankstat.datafiles.DataOptions.DECIMAL;
import static org.rankstat.datafiles.DataOptions.HEADER_ROW;
import static org.rankstat.datafiles.DataOptions.MISSING;

import java.util.Objects;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.DecimalMarks.Convention;
import org.rankstat.datafiles.internal.cells.NumberParser.Form;
import org.rankstat.options.Messages;
import org.rankstat.options.OptionValues;

/** How one file writes its numbers; shared by its columns. */
public final class NumberCells {
  static final String OUT_OF_RANGE =
      " is out of range: a number other than 0 lies between 5e-324 and 1.8e308 in size. Rescale the values, or write 0 or Inf.";

  public final OptionValues options;
  public final String source;
  public final Convention convention;
  public final MissingValues missing;
  final NumberParser parser = new NumberParser();

  /** The decimal mark that the user gave, or 0. */
  public final char mark;

  public NumberCells(OptionValues options, String source, Convention convention) {
    this.options = options;
    this.source = source;
    this.convention = convention;
    missing = new MissingValues(options.get(MISSING));
    mark = Objects.requireNonNullElse(options.find(DECIMAL), '\0');
  }

  public Form parse(CellRow row, int column) {
    return parser.parse(row.cell(column), row.isStoredNumber(column) ? '.' : mark);
  }

  public String place(long row, String column) {
    return source + ", row " + row + ", column " + Messages.quote(column);
  }

  /** Why a cell is no number, and the way out. */
  String complaint(String cell, Form form, String column) {
    String quoted = Messages.quote(cell);
    if (form == Form.OUT_OF_RANGE) {
      return quoted + OUT_OF_RANGE;
    } else if (mark != 0 && NumberParser.isNumber(cell)) {
      return options.say(
          "%s is not a number with %s %s. Edit the cell, or change the option.",
          quoted, DECIMAL, mark == '.' ? "point" : "comma");
    } else if (cell.startsWith("=")) {
      return quoted
          + " is a formula without a result. Save the file from a spreadsheet program, which calculates it.";
    } else if (Text.fold(cell).equals(Text.fold(column))) {
      return options.say(
          "%s repeats the header. Delete the row, or give %s if the table starts here.",
          quoted, HEADER_ROW);
    } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?|\\d\\d:\\d\\d(:.*)?")) {
      return quoted
          + " is a date or time, not a number. Format the column as numbers, and check that no value was turned into a date.";
    }
    return options.say(
        "%s is not a number. Edit the cell, or give %s %s to drop such cells as missing.",
        quoted, MISSING, quoted);
  }
}
