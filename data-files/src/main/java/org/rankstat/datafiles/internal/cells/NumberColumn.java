package org.rankstat.datafiles.internal.cells;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rankstat.datafiles.internal.cells.NumberParser.Form;

/** The numbers of one column, with NaN where one is missing. */
public final class NumberColumn {
  public final String name;
  public final int index;
  private final NumberCells cells;
  private final LongNumbers longNumbers;
  private final DecimalMarks marks = new DecimalMarks();
  private double[] values = new double[16];
  private int size;
  private boolean hasNumber;
  private @Nullable String problem;

  public NumberColumn(String name, int index, NumberCells cells, LongNumbers longNumbers) {
    this.name = name;
    this.index = index;
    this.cells = cells;
    this.longNumbers = longNumbers;
  }

  /** Adds this column's cell of a row. After a bad cell, values are no longer kept. */
  public void add(CellRow row) {
    if (problem != null && hasNumber) {
      return;
    }
    double value = read(row);
    if (problem == null) {
      append(value);
    }
  }

  /** Adds a value without reading the cell. */
  public void append(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  private double read(CellRow row) {
    String text = row.cell(index);
    Form form = cells.parse(row, index);
    if (!form.isNumber()) {
      if (problem == null && !cells.missing.isSpelling(text)) {
        problem = cells.place(row.number(), name) + ": " + cells.complaint(text, form, name);
      }
      return Double.NaN;
    }
    if (cells.missing.isCode(cells.parser.value)) {
      return Double.NaN;
    }
    hasNumber = true;
    if (cells.mark == 0 && !row.isStoredNumber(index)) {
      marks.note(form, row.number(), text);
    }
    if (longNumbers.concerns(cells.parser)) {
      longNumbers.add(cells.parser, text, cells.place(row.number(), name));
    }
    return cells.parser.value;
  }

  /** Makes the checks that need the whole column. */
  public void finish() {
    if (problem != null) {
      return;
    }
    DecimalMarks.Doubt doubt = marks.doubt(cells.convention, cells.options);
    longNumbers.compareWith(values, size);
    problem =
        doubt == null
            ? longNumbers.falseTie()
            : cells.place(doubt.row(), name) + ": " + doubt.reason();
  }

  /** The first thing wrong with the column, with its place. */
  public @Nullable String problem() {
    return problem;
  }

  public boolean isText() {
    return problem != null && !hasNumber;
  }

  public boolean mayHaveFalseTies() {
    return longNumbers.overflowed();
  }

  /** Whether the values go up by one from row to row, as row numbers do. */
  public boolean countsRows() {
    for (int row = 1; row < size; row++) {
      if (values[row] != values[row - 1] + 1) {
        return false;
      }
    }
    return size >= 10;
  }

  /** Whether a row holds the sum of the rows above it, or their mean. */
  public boolean sumsUpAt(int last) {
    if (problem != null) {
      return false;
    }
    double sum = 0;
    int present = 0;
    for (int row = 0; row < last; row++) {
      if (!Double.isNaN(values[row])) {
        sum += values[row];
        present++;
      }
    }
    // Sums are often rounded for display.
    double tolerance = 1e-3 * Math.abs(values[last]);
    return present > 1
        && (Math.abs(values[last] - sum) < tolerance
            || Math.abs(values[last] - sum / present) < tolerance);
  }

  public double get(int row) {
    return values[row];
  }

  /** Frees the values. */
  public void release() {
    values = new double[0];
  }
}
