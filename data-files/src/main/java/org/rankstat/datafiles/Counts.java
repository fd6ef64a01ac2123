package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.COUNT;
import static org.rankstat.datafiles.DataOptions.DECIMAL;

import org.rankstat.api.InputException;
import org.rankstat.datafiles.NumberParser.Form;

/** The column of frequencies. */
final class Counts {
  private final NumberCells cells;
  private final NumberColumn column;
  private double total;

  Counts(String name, int index, NumberCells cells) {
    this.cells = cells;
    column = new NumberColumn(name, index, cells, new LongNumbers(0));
  }

  /** A row without a group label may be a footnote, so it need not have a count. */
  void add(Row row, boolean labelled) {
    Form form = cells.parse(row, column.index);
    double count = cells.parser.value;
    if (!form.isNumber() || count < 0 || count != Math.rint(count) || cells.missing.isCode(count)) {
      if (labelled) {
        throw refusal(row, form);
      }
      column.append(1);
      return;
    }
    total += count;
    if (total > Limits.TOTAL_COUNT) {
      throw new InputException(
          cells.place(row.number(), column.name)
              + ": the counts add up to more than the limit of "
              + Limits.TOTAL_COUNT
              + ". Check "
              + cells.request.options().say("%s", COUNT)
              + ".");
    }
    column.add(row);
  }

  private InputException refusal(Row row, Form form) {
    String text = row.cell(column.index);
    String grouping =
        form == Form.DOUBTFUL_COMMA || form == Form.DOUBTFUL_POINT
            ? " If its mark groups thousands, give "
                + cells.request.options().say("%s", DECIMAL)
                + (form == Form.DOUBTFUL_COMMA ? " point." : " comma.")
            : " Edit the cell, or delete the row.";
    return new InputException(
        cells.place(row.number(), column.name)
            + ": "
            + (text.isEmpty() ? "an empty cell" : Text.quote(text))
            + " is not a count, which is a whole number from 0."
            + grouping);
  }

  void finish() {
    column.finish();
    String problem = column.problem();
    if (problem != null) {
      throw new InputException(problem);
    }
  }

  long get(int row) {
    return (long) column.get(row);
  }
}
