package org.rankstat.spark;

import static org.apache.spark.sql.functions.col;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.TieGroups;
import org.rankstat.core.Blocks;
import org.rankstat.core.Result;

/** Runs the local engine on one key's tie groups, which arrive in ascending order. */
final class ExecutorPath implements FlatMapGroupsFunction<Row, Row, Row> {
  private static final long serialVersionUID = 1;

  private static final String TOO_FINE =
      " differs from another only past the 15th digit, which a double does not keep. Subtract a constant from all values, or round them.";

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
    DoubleStream.Builder values = DoubleStream.builder();
    LongStream.Builder inX = LongStream.builder();
    LongStream.Builder inY = LongStream.builder();
    long[] totals = new long[4];
    double previous = Double.NaN;
    String collapsed = null;
    while (ties.hasNext()) {
      Row tie = ties.next();
      Arrays.setAll(totals, count -> totals[count] + tie.getLong(valueAt + 1 + count));
      if (tie.get(valueAt) instanceof Number value) {
        collapsed = value.doubleValue() == previous ? value.toString() : collapsed;
        previous = value.doubleValue();
        values.add(previous);
        inX.add(tie.getLong(valueAt + 1));
        inY.add(tie.getLong(valueAt + 2));
      }
    }
    Sizes sizes = new Sizes(totals[0], totals[1], totals[2], totals[3]);
    Supplier<Result> test =
        () ->
            test(
                values.build().toArray(),
                inX.build().toArray(),
                inY.build().toArray(),
                sizes.zeros());
    return List.of(row(TieColumns.keyValues(key, keyCount), sizes, test, collapsed)).iterator();
  }

  private Result test(double[] values, long[] inX, long[] inY, long zeros) {
    if (!settings.isSigned()) {
      TieGroups.Builder groups = TieGroups.builder(values.length);
      for (int group = 0; group < values.length; group++) {
        groups.add(values[group], inX[group], inY[group]);
      }
      return settings.localTest().test(groups.build());
    }
    int size = values.length;
    double[] differences = new double[2 * size + 1];
    long[] counts = new long[differences.length];
    for (int group = 0; group < size; group++) {
      differences[size + 1 + group] = values[group];
      differences[size - 1 - group] = -values[group];
      counts[size + 1 + group] = inX[group];
      counts[size - 1 - group] = inY[group];
    }
    counts[size] = zeros;
    return settings.pairedTest().test(Blocks.of(differences).withCounts(counts));
  }

  private Row row(
      List<@Nullable Object> key, Sizes sizes, Supplier<Result> test, @Nullable String collapsed) {
    if (sizes.isEmpty(settings)) {
      return results.emptySample(key, sizes);
    } else if (collapsed != null) {
      return results.failure(key, sizes, "The value " + collapsed + TOO_FINE);
    }
    try {
      return results.local(key, sizes, test.get());
    } catch (RuntimeException e) {
      return results.failure(key, sizes, ResultRows.reason(e));
    }
  }
}
