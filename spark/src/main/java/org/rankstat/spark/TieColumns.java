package org.rankstat.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The layout of tie groups in a Dataset: a value, its counts in x and y, the counts of missing
 * values and of zero differences, and the keys. A key has those two in its row with a null value.
 * Of differences, the value is the size, x counts the positive and y the negative. The keys get
 * names of their own, so that no name of the user's can clash.
 */
final class TieColumns {
  static final String VALUE = "value";
  static final String X = "x";
  static final String Y = "y";
  static final String MISSING = "missing";
  static final String ZEROS = "zeros";

  private TieColumns() {}

  static String key(int index) {
    return "key" + index;
  }

  /** Without keys there is one constant key. */
  static Column[] keys(int count) {
    Column[] keys = new Column[Math.max(count, 1)];
    Arrays.setAll(keys, index -> col(key(index)));
    return keys;
  }

  /** The user's keys, from a row that starts with them. */
  static List<@Nullable Object> keyValues(Row row, int count) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      values.add(row.get(index));
    }
    return values;
  }
}
