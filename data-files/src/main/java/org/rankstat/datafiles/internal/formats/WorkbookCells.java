package org.rankstat.datafiles.internal.formats;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.rankstat.datafiles.internal.Limits;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.CellRow;
import org.rankstat.options.Messages;

/** Turns a workbook's cells into text. */
final class WorkbookCells {
  /** Quoted text, escapes, and brackets other than elapsed time such as [h]. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]", Pattern.CASE_INSENSITIVE);

  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);

  /** The last day that a workbook can show, 9999-12-31. */
  private static final double LAST_DAY = 2_958_466;

  private final Map<Integer, Boolean> dateFormats = new HashMap<>();

  CellRow convert(Row row, long number, String source) {
    List<String> cells = new ArrayList<>(row.getCellCount());
    BitSet stored = new BitSet();
    for (Cell cell : row) {
      String text;
      if (cell == null) {
        text = "";
      } else if (cell.getValue() instanceof BigDecimal value) {
        boolean date = isDate(cell) && Math.abs(value.doubleValue()) < LAST_DAY;
        stored.set(cells.size(), !date);
        text = date ? date(cell, value) : number(cell.getRawValue().strip(), value);
      } else {
        text = text(cell);
      }
      if (text.length() > Limits.CELL_CHARS || cells.size() == Limits.COLUMNS) {
        throw Messages.refusal(
            "%s, row %s, column %s: the cell is past the limit of %s characters or %s columns."
                + " Shorten or remove it.",
            source, number, cells.size() + 1, Limits.CELL_CHARS, Limits.COLUMNS);
      }
      cells.add(Text.strip(text));
    }
    return new CellRow(number, cells, stored, false);
  }

  /** Excel writes 0.1 as 0.10000000000000001, which would make a poor label. */
  private static String number(String raw, BigDecimal value) {
    double rounded = value.doubleValue();
    return value.precision() > 15 && value.scale() > 0 && rounded != 0 && Double.isFinite(rounded)
        ? BigDecimal.valueOf(rounded).stripTrailingZeros().toPlainString()
        : raw;
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    } else if (cell.getValue() != null) {
      return cell.getValue().toString();
    } else if (cell.getType() == CellType.ERROR) {
      return cell.getRawValue() == null ? "#ERROR" : cell.getRawValue();
    }
    // A formula that was never calculated must not pass for a missing value, but one that gave
    // empty text is one. Both have an empty result, so only the formula tells them apart.
    String formula = cell.getFormula();
    return formula == null || (cell.getRawValue() != null && formula.contains("\"\""))
        ? ""
        : CellRow.UNCALCULATED + "=" + formula;
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id == null) {
      return false;
    }
    String format = cell.getDataFormatString();
    if (format == null) {
      // The built-in East Asian and Thai dates, which have no format string.
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    }
    return dateFormats.computeIfAbsent(
        id,
        unused ->
            DATE_PART
                .matcher(LITERALS.matcher(format).replaceAll("").replace("Standard", ""))
                .find());
  }

  private static String date(Cell cell, BigDecimal serial) {
    LocalDateTime moment = cell.asDate();
    if (serial.abs().compareTo(BigDecimal.ONE) < 0) {
      return moment.toLocalTime().toString();
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
