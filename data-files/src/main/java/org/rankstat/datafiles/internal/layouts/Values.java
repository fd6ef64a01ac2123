package org.rankstat.datafiles.internal.layouts;

import org.jspecify.annotations.Nullable;
import org.rankstat.core.Sample;
import org.rankstat.datafiles.internal.cells.Counts;
import org.rankstat.datafiles.internal.cells.NumberColumn;

/** The values of one sample on their way to a test. */
final class Values {
  final double[] numbers;
  private final long @Nullable [] counts;
  private int size;

  /** The highest limit that a value lies below, and the lowest that one lies above; else NaN. */
  double floor = Double.NaN;

  double ceiling = Double.NaN;

  Values(int capacity, boolean counted) {
    numbers = new double[capacity];
    counts = counted ? new long[capacity] : null;
  }

  void add(NumberColumn column, int[] rows, @Nullable Counts frequencies) {
    boolean limits = !column.below.isEmpty() || !column.above.isEmpty();
    for (int row : rows) {
      double value = column.get(row);
      if (counts != null && frequencies != null) {
        counts[size] = frequencies.get(row);
        value = counts[size] == 0 ? Double.NaN : value;
      }
      if (limits && !Double.isNaN(value) && column.below.get(row)) {
        floor = higher(floor, value);
        value = Double.NEGATIVE_INFINITY;
      } else if (limits && !Double.isNaN(value) && column.above.get(row)) {
        ceiling = -higher(-ceiling, -value);
        value = Double.POSITIVE_INFINITY;
      }
      numbers[size++] = value;
    }
  }

  /** NaN stands for none. */
  static double higher(double a, double b) {
    return Double.isNaN(a) || b > a ? b : a;
  }

  /**
   * Ties all values below one limit at −∞, and all above another at ∞. Returns how many there are.
   */
  long tieBeyond(double low, double high) {
    long tied = 0;
    for (int i = 0; i < size; i++) {
      numbers[i] =
          numbers[i] < low
              ? Double.NEGATIVE_INFINITY
              : numbers[i] > high ? Double.POSITIVE_INFINITY : numbers[i];
      tied += Double.isInfinite(numbers[i]) ? counts == null ? 1 : counts[i] : 0;
    }
    return tied;
  }

  boolean isEmpty() {
    for (double value : numbers) {
      if (!Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  Sample sample() {
    return counts == null ? Sample.of(numbers) : Sample.ofCounts(numbers, counts);
  }
}
