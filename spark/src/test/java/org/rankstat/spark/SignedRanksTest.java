package org.rankstat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankstat.api.Alternative;
import org.rankstat.api.StandardNormal;
import org.rankstat.core.Blocks;
import org.rankstat.core.PairedResult;
import org.rankstat.core.PairedTest;
import org.rankstat.core.ZeroRule;
import org.rankstat.signedrank.SignedRank;
import org.rankstat.wmw.WilcoxonMannWhitney;

class SignedRanksTest {
  private static final SparkRankTest SIGNED = SparkRankTest.ofSigned(SignedRank::new);
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark =
        LocalSpark.builder("local[2]")
            .config("spark.sql.shuffle.partitions", 3)
            .config("spark.sql.adaptive.coalescePartitions.enabled", false)
            .config("spark.sql.codegen.wholeStage", false)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Dataset<Row> table(String rows) {
    return spark.sql("select * from values " + rows + " as t(x, y)");
  }

  /** The ranks are 1.5, −1.5, 3 and 4; three of the 16 signs give 8.5 or more. */
  @ParameterizedTest
  @ValueSource(strings = {"d", "f", "BD"})
  void differencesTieAsDecimals(String type) {
    String rows = "(0.4#, 0.1#), (0.9#, 1.2#), (2#, 1#), (7#, 2#), (3#, 3#), (null, 1#)";
    Row row =
        SIGNED
            .withAlternative(Alternative.GREATER)
            .testPairs(table(rows.replace("#", type)), "x", "y")
            .first();
    assertThat(Stream.of("pairs", "zeros", "positive", "negative", "dropped").map(row::<Long>getAs))
        .containsExactly(5L, 1L, 3L, 1L, 1L);
    assertThat(row.<Double>getAs("statistic")).isEqualTo(8.5);
    assertThat(row.<Double>getAs("p")).isCloseTo(3 / 16.0, within(1e-12));
  }

  @Test
  void longsAreSubtractedExactly() {
    Dataset<Row> rows =
        table("(9007199254740993L, 9007199254740992L), (9223372036854775807L, -5L)");
    assertThat(SIGNED.testPairs(rows, "x", "y").first().<Double>getAs("statistic")).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(ZeroRule.class)
  void bothPathsEqualTheLocalTest(ZeroRule rule) {
    double[] values =
        new SplittableRandom(1).ints(300, -40, 60).mapToDouble(i -> i / 10.0).toArray();
    Dataset<Double> data =
        spark.createDataset(Arrays.stream(values).boxed().toList(), Encoders.DOUBLE());
    PairedTest local = SignedRank.withDefaults().withZeros(rule).withShift(0.3).withConfidence(0.9);
    SparkRankTest test = SIGNED.withZeros(rule).withShift(0.3).withConfidence(0.9);
    PairedResult exact = local.test(values);
    Row row = test.testOneSample(data, "value").first();
    assertThat(row.<Long>getAs("zeros")).isPositive();
    assertThat(row.<Double>getAs("p")).isEqualTo(exact.p());
    assertThat(row.<Double>getAs("lower")).isEqualTo(exact.estimate().orElseThrow().lower());

    Row large = test.withMaxDistinct(5).testOneSample(data, "value").first();
    double normal =
        2
            * StandardNormal.lower(
                -exact.z()
                    * (1 - 0.5 / (exact.statistic() - local.model(Blocks.of(values)).mean())));
    assertThat(large.<Boolean>getAs("distributed")).isTrue();
    assertThat(large.<Double>getAs("statistic")).isEqualTo(exact.statistic());
    assertThat(large.<Double>getAs("p")).isCloseTo(normal, withinPercentage(1e-8));
  }

  @Test
  void aTestKeepsToItsDesign() {
    Dataset<Row> rows = table("(1, 2)");
    assertThatThrownBy(() -> SIGNED.test(rows, "x", "y")).hasMessageContaining("takes no groups");
    assertThatThrownBy(() -> SparkRankTest.of(WilcoxonMannWhitney::new).testPairs(rows, "x", "y"))
        .hasMessageContaining("independent samples");
  }
}
