package org.rankstat.ansaribradley;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.Moments;
import org.rankstat.api.NullModel;
import org.rankstat.api.TieRule;
import org.rankstat.core.NullModels;
import org.rankstat.core.RankTest;
import org.rankstat.core.Sample;
import org.rankstat.core.TestResult;
import org.rankstat.core.TwoSidedRule;

class AnsariBradleyTest {
  private static final RankTest TEST = AnsariBradley.withDefaults();
  private static final double[] WIDE =
      parse("-9.1 -6.2 -4.3 -2.4 -1.1 .5 1.9 3.7 5.3 8.9 12.1 -14.3");
  private static final double[] NARROW = parse("-3.1 -2.2 -1.4 -.9 -.5 -.6 .7 .8 1.3 1.7 2.9 3.3");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/coin.csv")
  void agreesWithCoin(
      String data, double less, double greater, double distance, String x, String y) {
    RankTest[] tests = {
      TEST.withAlternative(Alternative.LESS),
      TEST.withAlternative(Alternative.GREATER),
      TEST.withTwoSided(TwoSidedRule.DISTANCE)
    };
    double[] expected = {less, greater, distance};
    for (int i = 0; i < tests.length; i++) {
      assertThat(tests[i].test(parse(x), parse(y)).p())
          .as(data)
          .isCloseTo(expected[i], withinPercentage(1e-7));
    }
  }

  /** One of the 70 ways to choose four values takes the four outermost. */
  @Test
  void greaterMeansMoreSpreadOut() {
    TestResult result =
        TEST.withAlternative(Alternative.GREATER)
            .withConfidence(0.9)
            .test(Sample.of(-10, -5, 5, 10), Sample.of(-2, -1, 1, 2));
    assertThat(result.statistic()).isEqualTo(6);
    assertThat(result.p()).isCloseTo(1.0 / 70, within(1e-14));
    assertThat(result.estimate().orElseThrow().value()).isEqualTo(5);
    assertThat(result.estimate().orElseThrow().upper()).isInfinite();
  }

  @Test
  void tieRulesDifferAcrossTheMiddle() {
    Sample x = Sample.of(2, 2);
    Sample y = Sample.of(1, 2, 3);
    assertThat(TEST.test(x, y).statistic()).isEqualTo(2 * 3);
    assertThat(TEST.withTies(TieRule.AVERAGE_SCORES).test(x, y).statistic())
        .isCloseTo(2 * (2 + 3 + 2) / 3.0, within(1e-14));
  }

  @Test
  void meanScoresAreTheMeansOfTheScores() {
    for (int total : new int[] {8, 9}) {
      for (int first = 1; first <= total; first++) {
        for (int last = first; last <= total; last++) {
          double mean =
              IntStream.rangeClosed(first, last)
                  .map(i -> Math.min(i, total + 1 - i))
                  .average()
                  .orElseThrow();
          assertThat(new FoldedRanks().meanScore(first, last - first + 1, total)).isEqualTo(mean);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "2, 1", "2, 2", "2, 3", "6, 1", "4, 6", "4, 7", "8, 5", "7, 9"})
  void closedMomentsMatchEnumerationAndTheGeneralOnes(int m, int n) {
    int total = m + n;
    double[] sums = new double[1 << total];
    for (int set = 1; set < sums.length; set++) {
      int index = Integer.numberOfTrailingZeros(set);
      sums[set] = sums[set & (set - 1)] + Math.min(index + 1, total - index);
    }
    int[] samples = IntStream.range(0, sums.length).filter(s -> Integer.bitCount(s) == m).toArray();
    double mean = Arrays.stream(samples).mapToDouble(set -> sums[set]).average().orElseThrow();
    Moments closed = new AnsariBradley().moments(m, n).orElseThrow();
    NullModel general = NullModels.untied(new AnsariBradley(), m, n);
    assertThat(closed.mean()).isCloseTo(mean, within(1e-12));
    for (int order : new int[] {2, 3, 4}) {
      double counted =
          Arrays.stream(samples)
              .mapToDouble(set -> Math.pow(sums[set] - mean, order))
              .average()
              .orElseThrow();
      assertThat(closed.central(order)).isCloseTo(counted, within(1e-9));
      assertThat(general.centralMoment(order).doubleValue()).isCloseTo(counted, within(1e-9));
    }
  }

  /** The p-value is from R 4.2.2's ansari.test. */
  @Test
  void theIntervalEndsWhereTheTestStartsToReject() {
    TestResult result = TEST.withConfidence(0.95).test(WIDE, NARROW);
    assertThat(result.p()).isCloseTo(0.00487693757312818, withinPercentage(1e-7));
    assertThat(result.warnings()).isEmpty();
    Estimate ratio = result.estimate().orElseThrow();
    assertThat(pAt(ratio.lower() * 0.999)).isLessThan(0.05);
    assertThat(pAt(ratio.lower() * 1.001)).isGreaterThan(0.05);
    assertThat(pAt(ratio.upper() * 0.999)).isGreaterThan(0.05);
    assertThat(pAt(ratio.upper() * 1.001)).isLessThan(0.05);
  }

  @Test
  void theRatioIgnoresTheOriginAndInvertsWithTheSamples() {
    RankTest test = TEST.withConfidence(0.95);
    Estimate ratio = test.test(WIDE, NARROW).estimate().orElseThrow();
    Estimate swapped = test.test(plus(NARROW, 100), plus(WIDE, 100)).estimate().orElseThrow();
    assertThat(new double[] {1 / swapped.value(), 1 / swapped.upper(), 1 / swapped.lower()})
        .containsExactly(new double[] {ratio.value(), ratio.lower(), ratio.upper()}, within(1e-9));
    Estimate aligned = test.withShift(100).test(plus(WIDE, 100), NARROW).estimate().orElseThrow();
    assertThat(aligned.value()).isCloseTo(ratio.value(), within(1e-9));
  }

  @Test
  void unequalMediansAreReportedUntilCentred() {
    double[] moved = plus(WIDE, 50);
    TestResult apart = TEST.withConfidence(0.95).test(moved, NARROW);
    assertThat(apart.estimate()).isEmpty();
    assertThat(apart.warnings()).anyMatch(warning -> warning.contains("differ (49.7 and 0.1)"));
    assertThat(TEST.centeredOnMedians().test(moved, NARROW).warnings())
        .singleElement()
        .asString()
        .contains("no longer exact");
    assertThat(AnsariBradley.test(parse("1 2 3"), parse("11 12 13")).warnings()).hasSize(1);
    assertThat(AnsariBradley.test(parse("1 3 5"), parse("2 4 6")).warnings()).isEmpty();
  }

  /** The common median is estimated, so coverage is near the level. Three standard errors: 0.03. */
  @Test
  void intervalsCoverAndEqualMediansSeldomWarn() {
    Random random = new Random(1);
    int trials = 1000;
    double covered = 0;
    double warned = 0;
    for (int trial = 0; trial < trials; trial++) {
      double[] x = DoubleStream.generate(() -> random.nextGaussian(10, 2)).limit(20).toArray();
      double[] y = DoubleStream.generate(() -> random.nextGaussian(10, 1)).limit(23).toArray();
      TestResult result = TEST.withConfidence(0.9).test(x, y);
      Estimate ratio = result.estimate().orElseThrow();
      covered += ratio.lower() <= 2 && 2 <= ratio.upper() ? 1 : 0;
      warned += result.warnings().isEmpty() ? 0 : 1;
    }
    assertThat(covered / trials).isCloseTo(0.91, within(0.03));
    assertThat(warned / trials).isLessThan(0.06);
  }

  private static double pAt(double ratio) {
    return AnsariBradley.test(Arrays.stream(WIDE).map(v -> v / ratio).toArray(), NARROW).p();
  }

  private static double[] plus(double[] values, double amount) {
    return Arrays.stream(values).map(value -> value + amount).toArray();
  }

  private static double[] parse(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
