package org.rankstat.approximations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.core.ExactDistributions;

class SaddlepointTest {
  private static NullDistribution saddlepoint(NullModel model) {
    return Approximations.saddlepoint().approximate(model);
  }

  @Test
  void keepsItsRelativeAccuracyOverTheWholeSupport() {
    NullModel model = Models.rankSum(30, 30);
    DistributionTable exact = ExactDistributions.table(model);
    NullDistribution d = saddlepoint(model);

    for (int row = 0; row < exact.size(); row++) {
      double s = exact.scoreSum(row);
      double allowed = exact.logLowerAt(row) > Math.log(1e-6) ? 0.002 : 0.06;
      assertThat(d.logLower(s)).isCloseTo(exact.logLowerAt(row), within(allowed));
      assertThat(d.lower(s) + d.upper(s + 1)).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void isExactAtTheEndsAndSnapsToTheLattice() {
    NullDistribution d = saddlepoint(Models.of(4, "1:3 4:2 5:3 9:2"));

    // Of the C(10, 4) = 210 samples, 2 have the sum 7 and 3 the sum 28.
    assertThat(
            new double[] {
              d.lower(6.9), d.lower(7), d.lower(7.9), d.mass(7), d.upper(7), d.upper(7.1)
            })
        .containsExactly(
            new double[] {0, 2 / 210.0, 2 / 210.0, 2 / 210.0, 1, 208 / 210.0}, within(1e-14));
    assertThat(new double[] {d.upper(28.1), d.upper(28), d.upper(27.5), d.lower(28)})
        .containsExactly(new double[] {0, 3 / 210.0, 3 / 210.0, 1}, within(1e-14));
    assertThat(d.lower(15.7)).isEqualTo(d.lower(15));
    assertThat(d.upper(15.2)).isEqualTo(d.upper(16));
  }

  @Test
  void isSmoothThroughTheMeanOfASkewedSum() {
    NullModel model =
        Models.of(15, IntStream.rangeClosed(1, 50).mapToDouble(i -> -Math.log(i / 51.0)).toArray());
    NullDistribution d = saddlepoint(model);
    double mean = model.mean();
    double slope = (d.lower(mean + 1e-3) - d.lower(mean - 1e-3)) / 2e-3;

    for (double h = 1e-4; h > 1e-15; h /= 10) {
      assertThat(d.lower(mean + h)).isCloseTo(d.lower(mean) + slope * h, within(1e-9));
      assertThat(d.lower(mean - h)).isCloseTo(d.lower(mean) - slope * h, within(1e-9));
    }
  }

  /** At this size the Edgeworth series is right to more digits than are compared. */
  @Test
  void manyDistinctScoresLoseNothingByBeingMerged() {
    NullModel model =
        Models.of(40_000, new SplittableRandom(1).doubles(100_000).map(u -> u * u).toArray());
    NullDistribution series = Approximations.edgeworth(2).approximate(model);
    NullDistribution d = saddlepoint(model);

    for (int z = 0; z <= 6; z++) {
      double away = z * Math.sqrt(model.variance());
      assertThat(d.logLower(model.mean() - away))
          .isCloseTo(series.logLower(model.mean() - away), within(1e-6));
      assertThat(d.logUpper(model.mean() + away))
          .isCloseTo(series.logUpper(model.mean() + away), within(1e-6));
    }
  }

  @Test
  void followsTheHumpsThatOutliersMake() {
    double[] scores = IntStream.range(0, 40).mapToDouble(i -> i).toArray();
    scores[0] = -900;
    scores[38] = 700;
    scores[39] = 2500;
    NullModel model = Models.of(17, scores);
    DistributionTable exact = ExactDistributions.table(model);
    NullDistribution d = saddlepoint(model);

    for (int row = 0; row < exact.size(); row++) {
      double s = exact.scoreSum(row);
      assertThat(d.lower(s)).isCloseTo(Math.exp(exact.logLowerAt(row)), withinPercentage(7));
      assertThat(d.upper(s)).isCloseTo(Math.exp(exact.logUpperAt(row)), withinPercentage(7));
    }
  }

  @Test
  void theSecondSumMayLieNextToTheMean() {
    NullDistribution d = saddlepoint(Models.of(1, -Math.PI, 0, 1, Math.PI - 1 + 3e-10));

    // The exact tail steps from 1/4 to 1/2 here.
    assertThat(d.lower(0)).isBetween(0.3, 0.5);
  }

  @Test
  void anyTwoScoresMakeALattice() {
    NullDistribution real =
        saddlepoint(Models.of(20, new double[] {Math.E, Math.PI}, new long[] {30, 25}));

    assertThat(real.lower(14 * Math.E + 6 * Math.PI))
        .isCloseTo(saddlepoint(Models.of(20, "0:30 1:25")).lower(6), within(1e-9));
  }

  @Test
  void awkwardModelsAlwaysGiveProbabilities() {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 400; trial++) {
      NullModel model = awkward(random);
      if (Math.ulp(model.mean()) > 1e-4 * Math.sqrt(model.variance())) {
        continue;
      }
      NullDistribution d = saddlepoint(model);
      for (double share : new double[] {0, 1e-12, 1e-6, 0.01, 0.3, 0.9, 0.9999, 1}) {
        for (double end : new double[] {model.min(), model.max()}) {
          double s = end + share * (model.mean() - end);
          assertThat(d.logLower(s)).as("trial %d at %s", trial, s).isFinite().isNotPositive();
          assertThat(d.logUpper(s)).as("trial %d at %s", trial, s).isFinite().isNotPositive();
          assertThat(d.lower(s) + d.upper(s))
              .as("trial %d at %s", trial, s)
              .isGreaterThan(1 - 1e-6);
        }
      }
    }
  }

  /** Scores and counts of all magnitudes, with samples from one observation to all but one. */
  private static NullModel awkward(SplittableRandom random) {
    int size = random.nextInt(2, random.nextBoolean() ? 6 : 40);
    double spread = random.nextDouble(0.1, 8);
    boolean whole = random.nextBoolean();
    double[] scores = new double[size];
    long[] counts = new long[size];
    long total = 0;
    int digits = random.nextInt(10);
    for (int i = 0; i < size; i++) {
      double gap = Math.exp(spread * random.nextDouble(-1, 1));
      scores[i] = (i == 0 ? 0 : scores[i - 1]) + (whole ? Math.ceil(gap) : gap);
      counts[i] = (long) Math.pow(10, digits * random.nextDouble());
      total += counts[i];
    }
    long smaller = Math.max(1, (long) Math.pow((double) total / 2, random.nextDouble()));
    return Models.of(random.nextBoolean() ? smaller : total - smaller, scores, counts);
  }
}
