package org.rankstat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.rankstat.ansaribradley.AnsariBradley;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.InputException;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.approximations.Approximations;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.core.TestResult;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.linearscores.FisherPitman;
import org.rankstat.wmw.WilcoxonMannWhitney;

class SparkRankTestTest {
  private static final SparkRankTest WMW = SparkRankTest.of(WilcoxonMannWhitney::new);
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    // Several partitions that are never merged, so that ranks cross their bounds.
    spark =
        LocalSpark.builder("local[2]")
            .config("spark.sql.shuffle.partitions", 3)
            .config("spark.sql.adaptive.coalescePartitions.enabled", false)
            .config("spark.driver.maxResultSize", "512k")
            // Compiling each query would take longer than running it.
            .config("spark.sql.codegen.wholeStage", false)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Dataset<Row> table(String rows) {
    return spark.sql("select * from values " + rows + " as t(k, g, v)");
  }

  /** Keys 0 to 2 with 20, 40 and 60 rows in tenths, x a little larger. */
  private static List<Row> randomRows() {
    Random random = new Random(7);
    List<Row> rows = new ArrayList<>();
    for (int key = 0; key < 3; key++) {
      for (int row = 0; row < 20 * (key + 1); row++) {
        boolean x = random.nextInt(3) == 0;
        rows.add(
            RowFactory.create(
                key, x ? "a" : "b", Math.rint(10 * random.nextGaussian() + (x ? 4 : 0)) / 10));
      }
    }
    return rows;
  }

  private static Dataset<Row> frame(List<Row> rows) {
    return spark
        .createDataFrame(rows, StructType.fromDDL("k int, g string, v double"))
        .repartition(3);
  }

  private static TestResult locally(RankTest test, List<Row> rows, Row result) {
    return test.test(values(rows, result.get(0), "a"), values(rows, result.get(0), "b"));
  }

  private static double[] values(List<Row> rows, Object key, String group) {
    return rows.stream()
        .filter(row -> row.get(0).equals(key) && row.get(1).equals(group))
        .mapToDouble(row -> row.getDouble(2))
        .toArray();
  }

  private static List<Row> run(SparkRankTest test, Dataset<Row> data) {
    List<Row> rows = new ArrayList<>(test.test(data, "v", "g", "k").collectAsList());
    rows.sort(Comparator.comparing(row -> String.valueOf(row.get(0))));
    return rows;
  }

  private static Object cell(Row row, String name) {
    return row.get(row.fieldIndex(name));
  }

  private static double number(Row row, String name) {
    return ((Number) cell(row, name)).doubleValue();
  }

  private static List<Object> cells(Row row, String... names) {
    return Stream.of(names).map(name -> cell(row, name)).toList();
  }

  /** The rats of Van Eeden and Rümke (1958); the p-values are by whole-number counting. */
  @Test
  void readsFloatsAsTheDecimalsThatTheyPrintAs() {
    Dataset<Row> floats =
        table("(1, 'a', 0.1f), (1, 'a', 0.2f), (1, 'b', 0.3f), (1, 'b', 0f), (1, 'b', 0.7f)");
    SparkRankTest less = SparkRankTest.of(FisherPitman::new).withAlternative(Alternative.LESS);
    // Of the 10 pairs, 4 sum to at most 0.3; widened, 0.1f + 0.2f is less than 0.3f + 0f.
    assertThat(number(run(less, floats).get(0), "p")).isCloseTo(0.4, within(1e-12));
  }

  @Test
  void withoutKeysThereIsOneRow() {
    Dataset<Row> rats =
        spark.sql(
            "select 9 as `the.group`, explode(array(155,154,149,163,146,150,154,161,148,145,149)) as weight"
                + " union all select 10, explode(array(156,163,153,163,165,156,151,157,167))");
    Row doubled = WMW.test(rats, "Weight", "the.group").head();
    assertThat(cells(doubled, "xGroup", "m", "n", "statistic", "exact"))
        .containsExactly("9", 11L, 9L, 17.0, true);
    assertThat(number(doubled, "p")).isCloseTo(.01168135270302453, within(1e-12));
    List<Row> distance =
        WMW.withTwoSided(TwoSidedRule.DISTANCE).test(rats, "weight", "the.group").collectAsList();
    assertThat(distance).hasSize(1);
    assertThat(number(distance.get(0), "p")).isCloseTo(.011574184329602286, within(1e-12));
    Row sorted = WMW.withMaxDistinct(3).test(rats, "weight", "the.group").head();
    assertThat(number(sorted, "z")).isCloseTo((34 - 99) / Math.sqrt(689.35), within(1e-4));
    assertThat(number(sorted, "p")).isCloseTo(.015, within(5e-4));
  }

  @Test
  void eachKeyEqualsItsLocalResult() {
    List<Row> rows = randomRows();
    List<Row> results =
        run(WMW.withConfidence(0.9).withAlternative(Alternative.GREATER), frame(rows));
    assertThat(results).hasSize(3);
    for (Row result : results) {
      TestResult local =
          locally(
              WilcoxonMannWhitney.withDefaults()
                  .withConfidence(0.9)
                  .withAlternative(Alternative.GREATER),
              rows,
              result);
      Estimate estimate = local.estimate().orElseThrow();
      assertThat(
              cells(
                  result,
                  "m",
                  "n",
                  "statistic",
                  "z",
                  "p",
                  "method",
                  "distributed",
                  "estimate",
                  "lower",
                  "upper"))
          .containsExactly(
              local.m(),
              local.n(),
              local.statistic(),
              local.z(),
              local.p(),
              "exact",
              false,
              estimate.value(),
              estimate.lower(),
              estimate.upper());
      assertThat(result.<String, Double>getJavaMap(result.fieldIndex("effect")))
          .isEqualTo(local.effects());
    }
    assertThat(spark.sparkContext().getPersistentRDDs().isEmpty()).isTrue();
  }

  @Test
  void largeKeysEqualTheLocalNormalApproximation() {
    assertNormal(WilcoxonMannWhitney::new, Alternative.TWO_SIDED, TieRule.MID_RANKS);
    assertNormal(AnsariBradley::new, Alternative.LESS, TieRule.MID_RANKS);
    assertNormal(SquareRoots::new, Alternative.GREATER, TieRule.AVERAGE_SCORES);
  }

  private static void assertNormal(
      Factory<RankStatistic> statistic, Alternative alternative, TieRule ties) {
    List<Row> rows = randomRows();
    RankTest normal =
        RankTest.of(statistic.create())
            .withAlternative(alternative)
            .withTies(ties)
            .withMethod(Method.approximate(Approximations.normal()));
    List<Row> results =
        run(
            SparkRankTest.of(statistic)
                .withGroups("a", "b")
                .withAlternative(alternative)
                .withTies(ties)
                .withMaxDistinct(20),
            frame(rows));
    assertThat(results)
        .extracting(row -> cell(row, "distributed"))
        .containsExactly(false, true, true);
    for (Row result : results.subList(1, 3)) {
      TestResult local = locally(normal, rows, result);
      assertThat(cells(result, "m", "n", "method", "exact"))
          .containsExactly(local.m(), local.n(), "normal", false);
      assertThat(number(result, "statistic")).isCloseTo(local.statistic(), within(1e-10));
      assertThat(number(result, "z")).isCloseTo(local.z(), within(1e-12));
      assertThat(number(result, "p")).isCloseTo(local.p(), within(1e-12));
      assertThat(result.<String>getList(result.fieldIndex("warnings")).get(0))
          .contains("normal approximation");
    }
  }

  /** The driver may receive 512 KiB, which the values would exceed. */
  @Test
  void aLargeKeyStaysOffTheDriverAndKeepsItsFarTail() {
    long half = 200_000;
    Dataset<Row> data =
        spark
            .range(2 * half)
            .selectExpr("cast(null as string) as k", "id < " + half + " as g", "sqrt(id) as v");
    Row result = run(WMW.withGroups("false", "true").withMaxDistinct(1000), data).get(0);
    double pairs = (double) half * half;
    double z = (pairs / 2 - 0.5) / Math.sqrt(pairs * (2 * half + 1) / 12);
    assertThat(number(result, "statistic")).isEqualTo(pairs);
    // Mills' ratio, whose next term is 1/z².
    assertThat(number(result, "log10p"))
        .isCloseTo(
            (-z * z / 2 + Math.log(Math.sqrt(2 / Math.PI) / z)) / Math.log(10), within(1e-5));
    assertThat(number(result, "p")).isPositive();
    assertThat(result.<String>getList(result.fieldIndex("warnings")).get(1)).contains("may be off");
  }

  @Test
  void missingValuesAreCountedAndABadKeyStopsNoOther() {
    Dataset<Row> data =
        table(
            "('good','a',-0d), ('good','b',0d), ('good','b',double('inf')), ('good','a',null), ('good','b',double('nan')), ('good',null,1d),"
                + " ('good','c',null), ('good','c',3d), ('lonely','a',1d), ('lonely','a',2d), ('other','c',1d), (null,'a',1d), (null,'b',2d)");
    for (int maxDistinct : new int[] {1, 100}) {
      List<Row> results = run(WMW.withGroups("a", "b").withMaxDistinct(maxDistinct), data);
      assertThat(results)
          .extracting(row -> row.get(0))
          .containsExactly("good", "lonely", null, "other");
      assertThat(cells(results.get(0), "m", "n", "dropped", "statistic", "error"))
          .containsExactly(1L, 2L, 3L, 0.5, null);
      assertThat(cells(results.get(1), "m", "n", "p")).containsExactly(2L, 0L, null);
      assertThat(cell(results.get(1), "error")).asString().contains("Group \"b\" is empty");
      assertThat(cell(results.get(2), "statistic")).isEqualTo(0.0);
      assertThat(cell(results.get(3), "error")).asString().contains("is empty");
    }
  }

  @Test
  void severalKeysOfAnyType() {
    Dataset<Row> data =
        spark
            .range(24)
            .selectExpr(
                "date_add(date'2024-01-01', cast(id % 2 as int)) as value",
                "binary(string(id % 3)) as id", "id < 12 as g", "cast(id as decimal(9, 2)) as v");
    for (int maxDistinct : new int[] {1, 100}) {
      List<Row> results =
          WMW.withMaxDistinct(maxDistinct).test(data, "v", "g", "value", "id").collectAsList();
      assertThat(results)
          .hasSize(6)
          .allSatisfy(row -> assertThat(cell(row, "statistic")).isEqualTo(4.0));
    }
  }

  @Test
  void aFailingPluginAndFalseTiesFailOnlyTheirKey() {
    Dataset<Row> data =
        table(
            "(1,'a',1L), (1,'b',2L), (2,'a',1L), (2,'b',2L), (2,'b',3L), (3,'a',9007199254740992L), (3,'b',9007199254740993L)");
    List<Row> results = run(SparkRankTest.of(FailsAtThree::new), data);
    assertThat(cells(results.get(0), "p", "error")).containsExactly(1.0, null);
    assertThat(cell(results.get(1), "error")).asString().contains("three");
    assertThat(cell(results.get(2), "error")).asString().contains("9007199254740993", "15th digit");
  }

  @Test
  void whatNeedsOnePlaceIsRefusedForALargeKey() {
    Dataset<Row> data = table("(1,'a',1), (1,'b',2)");
    assertThat(cell(run(WMW.withMethod(Method::exact).withMaxDistinct(1), data).get(0), "error"))
        .asString()
        .contains("exact p-value");
    assertThat(
            cell(run(SparkRankTest.of(DenseRanks::new).withMaxDistinct(1), data).get(0), "error"))
        .asString()
        .contains("ranks alone");
  }

  @Test
  void badInputIsRefused() {
    Dataset<Row> data = table("(1,'a',1), (1,'b',2), (1,'c',3)");
    assertThatThrownBy(() -> WMW.test(data, "v", "g"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("[a, b, c]");
    assertThatThrownBy(() -> WMW.test(data, "w", "g")).hasMessageContaining("no column \"w\"");
    assertThatThrownBy(() -> WMW.test(data, "g", "k")).hasMessageContaining("type string");
    assertThatThrownBy(() -> WMW.test(data, "v", "g", "g")).hasMessageContaining("of their own");
    assertThatThrownBy(
            () -> WMW.withGroups("a", "b").test(data.withColumnRenamed("k", "P"), "v", "g", "P"))
        .hasMessageContaining("Rename");
    assertThatThrownBy(() -> WMW.withConfidence(95)).isInstanceOf(InputException.class);
    assertThat(cell(WMW.withGroups("a", "b").test(data.limit(0), "v", "g").head(), "error"))
        .asString()
        .contains("no rows");
  }

  private record SquareRoots() implements RankStatistic {
    @Override
    public String id() {
      return "square-roots";
    }

    @Override
    public RankScheme rankScheme() {
      return RankScheme.of((rank, total) -> Math.sqrt(rank / (double) total));
    }
  }

  private record FailsAtThree() implements RankStatistic {
    @Override
    public String id() {
      return "fails";
    }

    @Override
    public RankScheme rankScheme() {
      return RankScheme.of(
          (rank, total) -> {
            if (total == 3) {
              throw new IllegalStateException("three");
            }
            return rank;
          });
    }
  }

  /** A score that depends on the ties below it. */
  private record DenseRanks() implements RankStatistic {
    @Override
    public String id() {
      return "dense";
    }

    @Override
    public RankScheme rankScheme() {
      return (groups, rule) -> {
        double[] scores = new double[groups.size()];
        Arrays.setAll(scores, group -> group);
        return scores;
      };
    }
  }
}
