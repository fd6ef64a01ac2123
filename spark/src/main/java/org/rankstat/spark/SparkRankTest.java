package org.rankstat.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.rankstat.api.Alternative;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;

/**
 * A rank test on a Dataset, with one result row for each key. It is immutable and thread-safe: each
 * {@code with} method returns a copy. The defaults are those of {@link RankTest}.
 *
 * <p>Spark reduces the rows to tie groups and the local engine tests them on the executors, so the
 * results equal local ones. A key with more than {@link #withMaxDistinct} distinct values is ranked
 * by Spark's sort instead, and gets the normal approximation.
 */
public final class SparkRankTest {
  private final Settings settings;

  private SparkRankTest(Settings settings) {
    this.settings = settings;
  }

  /** The test of a statistic, such as {@code WilcoxonMannWhitney::new}. */
  public static SparkRankTest of(Factory<? extends RankStatistic> statistic) {
    return new SparkRankTest(new Settings(Objects.requireNonNull(statistic, "statistic")));
  }

  private SparkRankTest with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new SparkRankTest(copy);
  }

  /**
   * Names the labels of x and y, as Spark casts them to strings. Rows of other groups are left out.
   * Otherwise the data must hold just two labels, which take one more pass to find.
   */
  public SparkRankTest withGroups(String x, String y) {
    if (x.equals(y)) {
      throw new InputException("The two groups need different labels, but both are \"" + x + "\".");
    }
    return with(s -> s.groups = new String[] {x, Objects.requireNonNull(y, "y")});
  }

  /** Sets the alternative hypothesis. */
  public SparkRankTest withAlternative(Alternative alternative) {
    return with(s -> s.alternative = Objects.requireNonNull(alternative, "alternative"));
  }

  /** Sets how two tails make one p-value. */
  public SparkRankTest withTwoSided(TwoSidedRule rule) {
    return with(s -> s.twoSided = Objects.requireNonNull(rule, "rule"));
  }

  /** Sets how tied values are scored. */
  public SparkRankTest withTies(TieRule rule) {
    return with(s -> s.ties = Objects.requireNonNull(rule, "rule"));
  }

  /** Sets how the p-value is found, such as {@code Method::exact}. */
  public SparkRankTest withMethod(Factory<Method> method) {
    return with(s -> s.method = Objects.requireNonNull(method, "method"));
  }

  /** Asks for the estimate, with an interval at a level between 0 and 1, if the test has one. */
  public SparkRankTest withConfidence(double level) {
    // The local test refuses a bad level here, and not once for each key.
    RankTest unused = settings.localTest().withConfidence(level);
    return with(s -> s.confidence = level);
  }

  /** The most distinct values of one key that an executor tests: 2,000,000 by default. */
  public SparkRankTest withMaxDistinct(int values) {
    if (values < 1) {
      throw new InputException("The most distinct values must be at least 1, not " + values + ".");
    }
    return with(s -> s.maxDistinct = values);
  }

  /**
   * Tests the two groups within each key, or in all rows if there are no key columns. Rows with a
   * null or NaN value or label are dropped and counted. A key that cannot be tested has its reason
   * in the column {@code error}.
   *
   * <p>This call runs the reduction. The tests run with each action on the result, so cache it to
   * use it twice.
   *
   * @return the key columns, then the results
   * @throws InputException if a column is unknown, the values are not numbers, or the groups are
   *     not named and there are not two
   */
  public Dataset<Row> test(Dataset<?> data, String value, String group, String... keys) {
    Observations observations = new Observations(data.toDF(), value, group, List.of(keys));
    List<String> labels =
        settings.groups.length == 0 ? observations.twoLabels() : List.of(settings.groups);
    ResultRows results =
        new ResultRows(observations.keySchema(), settings.statistic.create().id(), labels);
    Dataset<Row> ties = observations.tieGroups(labels).persist();
    try {
      LargeKeys large = new LargeKeys(ties, keys.length, settings.maxDistinct);
      SparkSession spark = data.sparkSession();
      List<Row> fromDriver = new ArrayList<>(DistributedPath.run(large, settings, results));
      if (keys.length == 0 && ties.isEmpty()) {
        fromDriver.add(results.failure(List.of(), new Sizes(0, 0, 0), "There are no rows."));
      }
      // Taking the RDD makes adaptive execution write the shuffle now, while the cache is there.
      JavaRDD<Row> fromExecutors =
          ExecutorPath.run(large.others(), keys.length, settings, results).javaRDD();
      return spark
          .createDataFrame(fromExecutors, results.schema)
          .union(spark.createDataFrame(fromDriver, results.schema));
    } finally {
      ties.unpersist(false);
    }
  }
}
