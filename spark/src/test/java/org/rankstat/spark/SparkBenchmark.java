package org.rankstat.spark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.rankstat.wmw.WilcoxonMannWhitney;

/**
 * Times the test beside Spark's count of each key's distinct values, on the same generated rows.
 */
final class SparkBenchmark {
  private record Case(String name, String key, String value) {}

  private static final List<Case> CASES =
      List.of(
          new Case("1 key, rounded to 0.01", "0", "round(randn(1), 2)"),
          new Case("1,000 keys, rounded to 0.1", "id div 2 % 1000", "round(randn(1), 1)"),
          new Case("1 key, all distinct", "0", "randn(1)"));

  private SparkBenchmark() {}

  public static void main(String[] rowCounts) {
    int cores = Runtime.getRuntime().availableProcessors();
    SparkSession spark =
        LocalSpark.builder("local[*]")
            .config("spark.sql.shuffle.partitions", 16L * cores)
            .getOrCreate();
    try {
      for (Case work : CASES) {
        time(spark, work, 20_000, 10_000);
      }
      System.out.printf(
          Locale.ROOT,
          "Spark %s, %d cores, Java %s%n%n",
          spark.version(),
          cores,
          Runtime.version());
      System.out.println(
          "| Rows | Data | Method | rankstat (s) | Spark's count by value (s) | Ratio |");
      System.out.println("|---|---|---|---|---|---|");
      for (String rows : rowCounts) {
        for (Case work : CASES) {
          System.out.println(time(spark, work, new BigDecimal(rows).longValueExact(), 0));
        }
      }
    } finally {
      spark.stop();
    }
  }

  /** The warm-up lowers the most distinct values so as to take both paths; 0 keeps the default. */
  private static String time(SparkSession spark, Case work, long rows, int maxDistinct) {
    Dataset<Row> data =
        spark
            .range(rows)
            .selectExpr("int(" + work.key + ") as k", "string(id % 2) as g", work.value + " as v");
    SparkRankTest test = SparkRankTest.of(WilcoxonMannWhitney::new).withGroups("0", "1");
    long start = System.nanoTime();
    data.groupBy("k", "g", "v").count().write().format("noop").mode("overwrite").save();
    long between = System.nanoTime();
    List<Row> results =
        (maxDistinct == 0 ? test : test.withMaxDistinct(maxDistinct))
            .test(data, "v", "g", "k")
            .selectExpr("m + n", "method", "error")
            .collectAsList();
    double ours = (double) (System.nanoTime() - between) / 1e9;
    double peer = (double) (between - start) / 1e9;
    if (results.stream().mapToLong(row -> row.isNullAt(2) ? row.getLong(0) : 0).sum() != rows) {
      throw new IllegalStateException("Not every row was tested: " + results.get(0));
    }
    String methods =
        String.join(
            ", ", results.stream().map(row -> row.getString(1)).distinct().sorted().toList());
    return String.format(
        Locale.ROOT,
        "| %,d | %s | %s | %.1f | %.1f | %.1f |",
        rows,
        work.name,
        methods,
        ours,
        peer,
        ours / peer);
  }
}
