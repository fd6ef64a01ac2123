package org.rankstat.spark;

import static org.apache.spark.sql.functions.count;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.rankstat.api.RankScheme;
import org.rankstat.core.ZeroRule;

/**
 * Finds the score sums of large keys by Spark's sort. One pass over the sorted partitions counts
 * their observations, which gives each partition its first ranks; a second scores them. The driver
 * sees one summary for each partition of a key.
 */
final class DistributedSums {
  /** What one partition holds of one key. */
  private record Stretch(int partition, int key) implements Serializable {}

  private record Count(Stretch stretch, long observations) implements Serializable {}

  private record Part(int key, ScoreSums sums) implements Serializable {}

  private DistributedSums() {}

  /** Indexed by the large keys' ids. */
  static ScoreSums[] of(LargeKeys large, Settings settings) {
    // Both passes use one RDD, and so the same partitions.
    JavaRDD<Row> sorted =
        large
            .tieGroups()
            .sort(LargeKeys.ID, TieColumns.VALUE)
            .select(LargeKeys.ID, TieColumns.X, TieColumns.Y)
            .javaRDD();
    long[] totals = new long[large.size()];
    Arrays.setAll(totals, id -> settings.zeros == ZeroRule.PRATT ? large.sizes(id).zeros() : 0);
    Map<Stretch, Long> before = new HashMap<>();
    for (Count count :
        sorted.mapPartitionsWithIndex(DistributedSums::countStretches, false).collect()) {
      before.put(count.stretch, totals[count.stretch.key]);
      totals[count.stretch.key] += count.observations;
    }
    ScoreSums[] sums = new ScoreSums[large.size()];
    Arrays.fill(sums, ScoreSums.NONE);
    for (Part part :
        sorted
            .mapPartitionsWithIndex(
                (partition, rows) -> score(partition, rows, before, totals, settings), false)
            .collect()) {
      sums[part.key] = sums[part.key].plus(part.sums);
    }
    return sums;
  }

  private static Iterator<Count> countStretches(int partition, Iterator<Row> rows) {
    Map<Integer, long[]> counts = new LinkedHashMap<>();
    rows.forEachRemaining(
        row ->
            counts.computeIfAbsent(row.getInt(0), key -> new long[1])[0] +=
                row.getLong(1) + row.getLong(2));
    return counts.entrySet().stream()
        .map(count -> new Count(new Stretch(partition, count.getKey()), count.getValue()[0]))
        .iterator();
  }

  private static Iterator<Part> score(
      int partition,
      Iterator<Row> rows,
      Map<Stretch, Long> before,
      long[] totals,
      Settings settings) {
    RankScheme scheme = settings.scoring().rankScheme();
    List<Part> parts = new ArrayList<>();
    Row row = rows.hasNext() ? rows.next() : null;
    while (row != null) {
      int key = row.getInt(0);
      long first =
          Objects.requireNonNull(
              before.get(new Stretch(partition, key)), "The data changed between passes.");
      RankScanner scanner = new RankScanner(scheme, settings.ties, first, totals[key]);
      while (row != null && row.getInt(0) == key) {
        scanner.add(row.getLong(1), row.getLong(2));
        row = rows.hasNext() ? rows.next() : null;
      }
      parts.add(new Part(key, scanner.finish()));
    }
    return parts.iterator();
  }
}
