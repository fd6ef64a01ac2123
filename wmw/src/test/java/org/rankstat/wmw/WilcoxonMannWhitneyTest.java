package org.rankstat.wmw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.Explanation;
import org.rankstat.api.Moments;
import org.rankstat.api.NullModel;
import org.rankstat.core.NullModels;
import org.rankstat.core.RankTest;
import org.rankstat.core.Sample;
import org.rankstat.core.TestResult;
import org.rankstat.core.TwoSidedRule;

class WilcoxonMannWhitneyTest {
  /** The rats of Van Eeden and Rümke (1958). */
  static final double[] DIET_A = {155, 154, 149, 163, 146, 150, 154, 161, 148, 145, 149};

  static final double[] DIET_B = {156, 163, 153, 163, 165, 156, 151, 157, 167};

  private static final RankTest TEST = WilcoxonMannWhitney.withDefaults();

  /** The exact p-values are from whole-number counting. */
  @Test
  void rats() {
    TestResult result = WilcoxonMannWhitney.test(DIET_A, DIET_B);
    assertThat(result.statistic()).isEqualTo(17);
    assertThat(result.scoreSum()).isEqualTo(83);
    assertThat(result.exact()).isTrue();
    assertP(result, 0.01168135270302453);
    assertP(TEST.withTwoSided(TwoSidedRule.DISTANCE).test(DIET_A, DIET_B), 0.011574184329602286);
    assertThat(result.effects().keySet()).containsExactly("auc", "rankBiserial");
    assertThat(result.effects().values()).containsExactly(17.0 / 99, -65.0 / 99);
  }

  @Test
  void theWorkingIsThePapers() {
    Explanation working = TEST.explain(Sample.of(DIET_A), Sample.of(DIET_B));
    assertThat(working.rows())
        .hasSize(15)
        .contains(
            List.of("154, 154", "", "4, 4", "2", "8"),
            List.of("", "156, 156", "", "2", "8"),
            List.of("163", "163, 163", "12", "3", "27"));
    assertThat(working.totals()).containsExactly("m = 11", "n = 9", "W = 34", "N = 20", "D = 62");
    assertThat(working.steps().stream().mapToDouble(Explanation.Step::value).toArray())
        .containsExactly(new double[] {34, 17, 62, 99, 689.35, 26.26, 2.44, 0.015}, within(0.005));
    assertThat(working.steps().get(7).value()).isCloseTo(0.015, within(0.0005));
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/coin.csv")
  void agreesWithCoin(
      String data,
      double less,
      double greater,
      double distance,
      double u,
      double shift,
      double lower,
      double upper,
      String xs,
      String ys) {
    Sample x = parse(xs);
    Sample y = parse(ys);
    assertP(TEST.withAlternative(Alternative.LESS).test(x, y), less);
    assertP(TEST.withAlternative(Alternative.GREATER).test(x, y), greater);
    TestResult result = TEST.withTwoSided(TwoSidedRule.DISTANCE).withConfidence(0.95).test(x, y);
    assertP(result, distance);
    Estimate estimate = result.estimate().orElseThrow();
    assertThat(List.of(result.statistic(), estimate.value(), estimate.lower(), estimate.upper()))
        .as(data)
        .containsExactly(u, shift, lower, upper);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/pitfalls.csv", delimiter = '|')
  void avoidsPitfalls(
      String kind,
      String x,
      String y,
      Alternative alternative,
      TwoSidedRule rule,
      double shift,
      double log10p,
      long dropped,
      Double u,
      Double z,
      Double estimate) {
    RankTest test = TEST.withAlternative(alternative).withTwoSided(rule).withShift(shift);
    TestResult result = test.droppingMissing().withConfidence(0.95).test(parse(x), parse(y));
    assertThat(result.exact()).as(kind).isTrue();
    assertThat(result.log10p()).isCloseTo(log10p, within(4e-10));
    assertThat(result.dropped()).isEqualTo(dropped);
    if (u != null) {
      assertThat(result.statistic()).isEqualTo(u);
    }
    if (z != null) {
      assertThat(result.z()).isCloseTo(z, within(1e-9));
    }
    if (estimate != null) {
      assertThat(result.estimate().orElseThrow().value()).isEqualTo(estimate);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 4", "3, 3", "4, 7", "9, 5"})
  void closedMomentsMatchEnumerationAndTheGeneralOnes(int m, int n) {
    double[] sums =
        IntStream.range(0, 1 << (m + n))
            .filter(members -> Integer.bitCount(members) == m)
            .mapToDouble(set -> IntStream.range(0, m + n).map(i -> (set >> i & 1) * (i + 1)).sum())
            .toArray();
    Moments closed = new WilcoxonMannWhitney().moments(m, n).orElseThrow();
    NullModel general = NullModels.untied(new WilcoxonMannWhitney(), m, n);
    assertThat(closed.mean()).isEqualTo(Arrays.stream(sums).sum() / sums.length);
    for (int order : new int[] {2, 3, 4}) {
      double counted =
          Arrays.stream(sums).map(s -> Math.pow(s - closed.mean(), order)).sum() / sums.length;
      assertThat(new double[] {closed.central(order), general.centralMoment(order).doubleValue()})
          .containsExactly(new double[] {counted, counted}, within(1e-9));
    }
  }

  /** Each of the 999,999,999 values of x ties with one y and is below the rest. */
  @Test
  void uSurvivesCancellationInHugeTables() {
    TestResult result = TEST.test(parse("0*999999999"), parse("0 1*1000000000"));
    assertThat(result.statistic()).isEqualTo(999_999_999 / 2.0);
  }

  static Sample parse(String text) {
    List<String[]> entries =
        Arrays.stream(text.split(" "))
            .flatMap(WilcoxonMannWhitneyTest::expandRange)
            .map(entry -> (entry + "*1").split("\\*"))
            .toList();
    return Sample.ofCounts(
        entries.stream().mapToDouble(entry -> Double.parseDouble(entry[0])).toArray(),
        entries.stream().mapToLong(entry -> Long.parseLong(entry[1])).toArray());
  }

  private static Stream<String> expandRange(String entry) {
    String[] ends = entry.split("\\.\\.", 2);
    return ends.length == 1
        ? Stream.of(entry)
        : IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
            .mapToObj(Integer::toString);
  }

  private static void assertP(TestResult result, double expected) {
    assertThat(result.p()).isCloseTo(expected, withinPercentage(1e-7));
  }
}
