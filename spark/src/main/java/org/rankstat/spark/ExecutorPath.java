package org.rankstat.spark;

import static org.apache.spark.sql.functions.col;

import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.TieGroups;

/** Runs the local engine on one key's tie groups, which arrive in ascending order. */
final class ExecutorPath implements FlatMapGroupsFunction<Row, Row, Row> {
  private static final long serialVersionUID = 1;

  private final int keyCount;
  private final Settings settings;
  private final ResultRows results;

  private ExecutorPath(int keyCount, Settings settings, ResultRows results) {
    this.keyCount = keyCount;
    this.settings = settings;
    this.results = results;
  }

  static Dataset<Row> run(Dataset<Row> ties, int keyCount, Settings settings, ResultRows results) {
    Column[] keys = TieColumns.keys(keyCount);
    return ties.groupBy(keys)
        .as(Encoders.row(ties.select(keys).schema()), Encoders.row(ties.schema()))
        .flatMapSortedGroups(
            new Column[] {col(TieColumns.VALUE)},
            new ExecutorPath(keyCount, settings, results),
            Encoders.row(results.schema));
  }

  @Override
  public Iterator<Row> call(Row key, Iterator<Row> ties) {
    int valueAt = key.length();
    TieGroups.Builder groups = TieGroups.builder(16);
    long m = 0;
    long n = 0;
    long dropped = 0;
    double previous = Double.NaN;
    String collapsed = null;
    while (ties.hasNext()) {
      Row tie = ties.next();
      long x = tie.getLong(valueAt + 1);
      long y = tie.getLong(valueAt + 2);
      m += x;
      n += y;
      dropped += tie.getLong(valueAt + 3);
      if (tie.get(valueAt) instanceof Number value) {
        if (value.doubleValue() == previous) {
          collapsed = value.toString();
        } else {
          previous = value.doubleValue();
          groups.add(previous, x, y);
        }
      }
    }
    Sizes sizes = new Sizes(m, n, dropped);
    return List.of(test(TieColumns.keyValues(key, keyCount), sizes, groups, collapsed)).iterator();
  }

  private Row test(
      List<@Nullable Object> key,
      Sizes sizes,
      TieGroups.Builder groups,
      @Nullable String collapsed) {
    if (sizes.hasEmptySample()) {
      return results.emptySample(key, sizes);
    } else if (collapsed != null) {
      return results.failure(
          key,
          sizes,
          "The value "
              + collapsed
              + " differs from another only past the 15th digit, which a double does not keep."
              + " Subtract a constant from all values, or round them.");
    }
    try {
      return results.local(key, sizes, settings.localTest().test(groups.build()));
    } catch (RuntimeException e) {
      return results.failure(key, sizes, ResultRows.reason(e));
    }
  }
}
