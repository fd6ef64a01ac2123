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
import org.rankstat.api.SignedStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.core.Method;
import org.rankstat.core.PairedTest;
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.ZeroRule;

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

  /** The test of pairs or of one sample by a signed statistic, such as {@code SignedRank::new}. */
  public static SparkRankTest ofSigned(Factory<? extends SignedStatistic> statistic) {
    return new SparkRankTest(new Settings(Objects.requireNonNull(statistic, "statistic")));
  }

  /** For a signed statistic: sets what becomes of zero differences. By default they are dropped. */
  public SparkRankTest withZeros(ZeroRule rule) {
    require(true);
    return with(s -> s.zeros = Objects.requireNonNull(rule, "rule"));
  }

  /** For a signed statistic: sets the value against which the differences are tested. */
  public SparkRankTest withShift(double shift) {
    require(true);
    PairedTest unused = settings.pairedTest().withShift(shift);
    return with(s -> s.shift = shift);
  }

  private void require(boolean signed) {
    if (settings.isSigned() != signed) {
      throw new InputException(
          "The test "
              + settings.statistic.create().id()
              + (signed
                  ? " is of two independent samples. Pairs, one sample, zeros and a shift need one of signed ranks."
                  : " is of pairs or of one sample, so it takes no groups."));
    }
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
    require(false);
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
    require(false);
    Observations observations = new Observations(data.toDF(), List.of(value, group), List.of(keys));
    List<String> labels =
        settings.groups.length == 0 ? observations.twoLabels() : List.of(settings.groups);
    return test(
        observations.tieGroups(labels),
        new ResultRows(observations.keySchema(), settings, labels),
        keys.length);
  }

  /** For a signed statistic: like {@link #test}, of each row's x against its y. */
  public Dataset<Row> testPairs(Dataset<?> data, String x, String y, String... keys) {
    return testDifferences(data, List.of(x, y), keys);
  }

  /** For a signed statistic: like {@link #test}, of one column against the shift. */
  public Dataset<Row> testOneSample(Dataset<?> data, String value, String... keys) {
    return testDifferences(data, List.of(value), keys);
  }

  private Dataset<Row> testDifferences(Dataset<?> data, List<String> columns, String[] keys) {
    require(true);
    Observations observations = new Observations(data.toDF(), columns, List.of(keys));
    return test(
        observations.differences(settings.shift),
        new ResultRows(observations.keySchema(), settings, List.of()),
        keys.length);
  }

  private Dataset<Row> test(Dataset<Row> tieGroups, ResultRows results, int keyCount) {
    Dataset<Row> ties = tieGroups.persist();
    try {
      LargeKeys large = new LargeKeys(ties, keyCount, settings.maxDistinct);
      SparkSession spark = ties.sparkSession();
      List<Row> fromDriver = new ArrayList<>(DistributedPath.run(large, settings, results));
      if (keyCount == 0 && ties.isEmpty()) {
        fromDriver.add(results.failure(List.of(), new Sizes(0, 0, 0, 0), "There are no rows."));
      }
      // Taking the RDD makes adaptive execution write the shuffle now, while the cache is there.
      JavaRDD<Row> fromExecutors =
          ExecutorPath.run(large.others(), keyCount, settings, results).javaRDD();
      return spark
          .createDataFrame(fromExecutors, results.schema)
          .union(spark.createDataFrame(fromDriver, results.schema));
    } finally {
      ties.unpersist(false);
    }
  }
}
