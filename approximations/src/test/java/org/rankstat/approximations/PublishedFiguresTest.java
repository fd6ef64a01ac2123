package org.rankstat.approximations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankstat.api.Approximator;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.TieRule;
import org.rankstat.core.ExactDistributions;
import org.rankstat.core.NullModels;
import org.rankstat.core.Sample;

/**
 * Figures of Porter (1974), Van Eeden and Rümke (1958) and Ha and Yang (2011), as recomputed from
 * exact distributions outside this project.
 */
class PublishedFiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, true, .1703893067814773", "0, false, .1631742366610361",
    "1, true, .17358871808186835", "1, false, .16629431491177057",
    "2, true, .17370809894661343", "2, false, .16641582474705616"
  })
  void twelveAgainstTwelve(int order, boolean continuity, double expected) {
    Approximator method =
        order == 0
            ? Approximations.normal(continuity)
            : Approximations.edgeworth(order, continuity, false);
    NullDistribution d = method.approximate(Models.rankSum(12, 12));

    assertThat(d.lower(78 + 55)).isCloseTo(expected, within(1e-15));
    assertThat(d.upper(78 + 144 - 55)).isCloseTo(expected, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "20, false, .01521, .01632", "25, false, .0168, .01765", "30, false, .01788, .01856",
    "20, true, .04049, .04296", "25, true, .04036, .04211", "30, true, .04117, .04251"
  })
  void theNormalErrorChangesSign(int size, boolean continuity, double before, double after) {
    Errors errors = new Errors(size, Approximations.normal(continuity));
    int first =
        errors.rows(0, 0.4).filter(row -> errors.percent(row) < 0).findFirst().orElseThrow();

    assertThat(errors.level(first - 1)).isCloseTo(before, within(5e-6));
    assertThat(errors.level(first)).isCloseTo(after, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({"20, .02455", "25, .02589", "30, .02662"})
  void theCorrectionHelpsTheNormalFrom(int size, double level) {
    Errors with = new Errors(size, Approximations.normal(true));
    Errors without = new Errors(size, Approximations.normal(false));
    int first =
        with.rows(0, 0.4)
            .filter(row -> Math.abs(with.percent(row)) < Math.abs(without.percent(row)))
            .findFirst()
            .orElseThrow();

    assertThat(with.level(first)).isCloseTo(level, within(5e-6));
  }

  @Test
  void largestErrorsAtTwentyAgainstTwenty() {
    assertThat(new Errors(20, Approximations.normal()).largest(0.025))
        .isCloseTo(1.343, within(5e-4));
    assertThat(new Errors(20, Approximations.edgeworth(2)).largest(0.005))
        .isCloseTo(0.0649, within(5e-5));
    assertThat(new Errors(20, Approximations.edgeworth(2)).largest(0.0006))
        .isCloseTo(0.0875, within(5e-5));
  }

  @Test
  void theRats() {
    Sample a = Sample.of(155, 154, 149, 163, 146, 150, 154, 161, 148, 145, 149);
    Sample b = Sample.of(156, 163, 153, 163, 165, 156, 151, 157, 167);
    NullModel model = NullModels.of(Models.RANK_SUM, a.pooledWith(b), TieRule.MID_RANKS);

    assertThat(2 * Approximations.normal().approximate(model).lower(83))
        .isCloseTo(0.015, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "4, 4, 16, true, 2.39459, 1.9838",
    "4, 6, 4, true, 4.96275, 8.38059",
    "4, 8, 4, true, 2.58864, 10.5679",
    "4, 10, 4, true, 9.56948, 48.41",
    "6, 6, 4, true, 2.5191, 9.339",
    "6, 8, 4, true, 31.2161, 67.778",
    "6, 10, 4, true, 17.0416, 108.847",
    "6, 12, 4, true, 108.939, 230.89",
    "4, 6, 4, false, 4.96275, 8.38017",
    "4, 10, 4, false, 9.56948, 48.39058",
    "7, 9, 4, true, 57.41734, 134.03922",
    "6, 12, 16, true, 238.3,",
    "4, 4, 26, true, 145.644,"
  })
  void theNormalsErrorOverThePolynomials(
      int m, int n, int degree, boolean fromZero, BigDecimal ofMass, BigDecimal ofTails) {
    NullModel model = Models.ansariBradley(m, n);
    DistributionTable exact = ExactDistributions.table(model);
    NullDistribution normal =
        (fromZero ? Approximations.normalPolynomial(2, true, true) : Approximations.normal())
            .approximate(model);
    NullDistribution fitted =
        Approximations.normalPolynomial(degree, true, fromZero).approximate(model);

    assertPrinted(massError(exact, normal) / massError(exact, fitted), ofMass);
    if (ofTails != null) {
      assertPrinted(tailError(exact, normal) / tailError(exact, fitted), ofTails);
    }
  }

  @Test
  void thetaGivesThePolynomialInPowersOfTheScoreSum() {
    NullModel model = Models.ansariBradley(7, 10);
    NullDistribution fitted = Approximations.normalPolynomial(5).approximate(model);
    List<Double> theta = fitted.parameters().get("theta");

    for (double s : new double[] {20, 33.3, 41}) {
      double polynomial =
          IntStream.rangeClosed(0, 5).mapToDouble(i -> theta.get(i) * Math.pow(s, i)).sum();
      assertThat(polynomial * Approximations.normal().approximate(model).mass(s))
          .isCloseTo(fitted.mass(s), withinPercentage(1e-8));
    }
  }

  private static void assertPrinted(double value, BigDecimal printed) {
    assertThat(value).isCloseTo(printed.doubleValue(), within(printed.ulp().doubleValue() / 2));
  }

  private static double massError(DistributionTable exact, NullDistribution d) {
    return squares(exact, row -> d.mass(exact.scoreSum(row)) - Math.exp(exact.logMassAt(row)));
  }

  private static double tailError(DistributionTable exact, NullDistribution d) {
    return squares(exact, row -> d.lower(exact.scoreSum(row)) - Math.exp(exact.logLowerAt(row)));
  }

  private static double squares(DistributionTable exact, IntToDoubleFunction difference) {
    return IntStream.range(0, exact.size()).mapToDouble(difference).map(d -> d * d).sum();
  }

  /** Porter's percent relative errors of the lower tail, for two samples of one size. */
  private record Errors(DistributionTable exact, NullDistribution approximate) {
    Errors(int size, Approximator method) {
      this(
          ExactDistributions.table(Models.rankSum(size, size)),
          method.approximate(Models.rankSum(size, size)));
    }

    double level(int row) {
      return Math.exp(exact.logLowerAt(row));
    }

    double percent(int row) {
      return 100 * (approximate.lower(exact.scoreSum(row)) / level(row) - 1);
    }

    IntStream rows(double from, double to) {
      return IntStream.range(0, exact.size()).filter(row -> level(row) > from && level(row) <= to);
    }

    double largest(double from) {
      return rows(from, 0.5).mapToDouble(row -> Math.abs(percent(row))).max().orElseThrow();
    }
  }
}
