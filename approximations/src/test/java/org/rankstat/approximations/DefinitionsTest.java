package org.rankstat.approximations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.when;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankstat.api.Approximator;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.UnsupportedModelException;

class DefinitionsTest {
  /** The values come from each definition in 120 digits, by reference.py beside them. */
  @ParameterizedTest
  @CsvFileSource(resources = "reference.csv", numLinesToSkip = 1)
  void tailsFollowTheirDefinitions(ArgumentsAccessor row) {
    Approximator method =
        switch (row.getString(0)) {
          case "edgeworth" -> Approximations.edgeworth(row.getInteger(1), true, row.getBoolean(2));
          case "normal-polynomial" -> Approximations.normalPolynomial(row.getInteger(1));
          case "beta-polynomial" -> Approximations.betaPolynomial(row.getInteger(1));
          default -> Approximations.saddlepoint();
        };
    NullDistribution d = method.approximate(Models.of(row.getLong(4), row.getString(3)));
    double s = row.getDouble(5);
    double log = row.getDouble(7);
    double rest = row.getDouble(8);

    assertThat(d.logAbsLower(s)).isCloseTo(log, within(1e-8 + 1e-11 * Math.abs(log)));
    assertThat(Double.isNaN(d.logLower(s))).isEqualTo(row.getInteger(6) < 0);
    assertThat(d.upper(s + 1)).isCloseTo(rest, within(1e-8 * Math.abs(rest)));
  }

  @Test
  void theNormalNeedsOnlyTwoMomentsAndKeepsTinyTails() {
    NullModel model = mock();
    when(model.variance()).thenReturn(4.0);
    NullDistribution d = Approximations.normal().approximate(model);

    // R: pnorm(-150, log.p = TRUE)
    assertThat(d.logLower(-300)).isCloseTo(-11255.929618266808, within(1e-10));
    assertThat(d.logUpper(300)).isCloseTo(-11255.929618266808, within(1e-10));
    assertThat(mockingDetails(model).getInvocations())
        .extracting(call -> call.getMethod().getName())
        .containsOnly("law", "mean", "variance", "continuityCorrection");
  }

  static List<Approximator> all() {
    return List.of(
        Approximations.normal(),
        Approximations.edgeworth(4),
        Approximations.normalPolynomial(30),
        Approximations.betaPolynomial(30),
        Approximations.saddlepoint(),
        Approximations.monteCarlo(100, 1));
  }

  @ParameterizedTest
  @MethodSource("all")
  void tailsEndAtZeroAndOne(Approximator method) {
    NullDistribution d = method.approximate(Models.rankSum(8, 9));

    for (double far : new double[] {1e6, 1e30, 1e300, Double.POSITIVE_INFINITY}) {
      assertThat(new double[] {d.lower(-far), d.upper(far), d.mass(far), d.mass(-far)})
          .containsOnly(new double[] {0}, within(0.0));
      assertThat(new double[] {d.lower(far), d.upper(-far)}).containsOnly(1);
    }
    assertThat(d.lower(Double.NaN)).isNaN();
  }

  @ParameterizedTest
  @MethodSource("all")
  void refusesScoresThatRoundingWouldHide(Approximator method) {
    NullModel model = Models.of(20, "1e15:15 1000000000000001:15 1000000000000002:15");

    assertThatThrownBy(() -> method.approximate(model))
        .isInstanceOf(UnsupportedModelException.class)
        .hasMessageContaining("Subtract a constant");
  }

  @Test
  void refusalsNameTheWayOut() {
    assertThatThrownBy(
            () ->
                Approximations.normalPolynomial(4, true, true)
                    .approximate(Models.of(2, -3, 1, 2, 5)))
        .hasMessageContaining("Set fromZero to false");
    assertThatThrownBy(
            () -> Approximations.edgeworth(1, true, true).approximate(Models.of(1, "0:99 1:1")))
        .hasMessageContaining("Set sheppard to false");
    assertThatThrownBy(
            () -> Approximations.edgeworth(4).approximate(Models.of(2, 1e40, 2e40, 5e40)))
        .hasMessageContaining("Rescale");
  }
}
