package org.rankstat.approximations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.UnsupportedModelException;
import org.rankstat.core.ExactDistributions;

class MonteCarloTest {
  private static final int DRAWS = 100_000;

  /** By the Dvoretzky-Kiefer-Wolfowitz inequality, chance exceeds this once in 100,000 seeds. */
  private static final double NOISE = 2.5 / Math.sqrt(DRAWS);

  private static NullDistribution simulate(NullModel model) {
    return Approximations.monteCarlo(DRAWS, 1).approximate(model);
  }

  /** The rows reach each way of drawing: by observation, by score, and by ratio of uniforms. */
  @ParameterizedTest
  @CsvSource({
    "3, 1:40 2:1 5:30 7:9", "77, 1:40 2:1 5:30 7:9", "9, 0.1:4 0.2:6 0.3:5 0.7:5",
    "150, 0:200 1:70 3:90", "230, 0:70 1:290", "70, 0:66 1:1500"
  })
  void agreesWithTheExactDistribution(int m, String scores) {
    NullModel model = Models.of(m, scores);
    DistributionTable exact = ExactDistributions.table(model);
    NullDistribution d = simulate(model);

    for (int row = 0; row < exact.size(); row++) {
      double s = exact.scoreSum(row);
      assertThat(d.lower(s)).isCloseTo(Math.exp(exact.logLowerAt(row)), within(NOISE));
      assertThat(d.upper(s)).isCloseTo(Math.exp(exact.logUpperAt(row)), within(NOISE));
      assertThat(d.mass(s)).isCloseTo(Math.exp(exact.logMassAt(row)), within(NOISE));
    }
  }

  @Test
  void neverExpandsCounts() {
    NullModel model = Models.of(3_000_000_000L, "0:4000000000 1:1000000000 3:2000000000");
    NullDistribution d = simulate(model);
    NullDistribution normal = Approximations.normal().approximate(model);

    for (int z = -6; z <= 6; z++) {
      double s = model.mean() + z * Math.sqrt(model.variance()) / 2;
      assertThat(d.lower(s)).isCloseTo(normal.lower(s), within(NOISE));
    }
  }

  @Test
  void equalSumsOfRealScoresCountAsEqual() {
    NullDistribution d = simulate(Models.of(2, -Math.PI, -Math.E, Math.E, Math.PI));

    assertThat(d.mass(0)).isCloseTo(2.0 / 6, within(NOISE));
    assertThat(d.lower(Math.E - Math.PI)).isCloseTo(2.0 / 6, within(NOISE));
  }

  @Test
  void theObservedSplitCountsAsADraw() {
    NullModel model = Models.rankSum(30, 30);
    NullDistribution d = Approximations.monteCarlo(999, 5).approximate(model);

    assertThat(d.lower(model.min())).isEqualTo(0.001);
    assertThat(d.upper(model.max())).isEqualTo(0.001);
    assertThat(d.standardError(0.1).orElseThrow()).isCloseTo(0.3 / Math.sqrt(999), within(1e-15));
  }

  @Test
  void theSeedFixesTheDraws() {
    NullModel model = Models.rankSum(10, 10);
    double first = Approximations.monteCarlo(9999, 1).approximate(model).lower(100);

    assertThat(Approximations.monteCarlo(9999, 1).approximate(model).lower(100)).isEqualTo(first);
    assertThat(Approximations.monteCarlo(9999, 2).approximate(model).lower(100))
        .isNotEqualTo(first);
  }

  @Test
  void refusesTooMuchWork() {
    assertThatThrownBy(() -> simulate(Models.rankSum(100_000, 100_000)))
        .isInstanceOf(UnsupportedModelException.class)
        .hasMessageContaining("Set draws to at most 50000");
  }

  @Test
  void stopsWhenInterrupted() {
    NullModel model = Models.rankSum(10, 10);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> simulate(model)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
