package org.rankstat.approximations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankstat.api.Alternative;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.Tail;
import org.rankstat.core.ExactDistributions;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.core.TestResult;

/** No smooth curve follows a lumpy distribution, and a result has to say so. */
class LumpyTest {
  private static final RankTest LESS = RankTest.of(Models.VALUES).withAlternative(Alternative.LESS);

  @ParameterizedTest
  @CsvSource({"25, 50, 25, 10", "12, 60, 15, 10", "20, 60, 10, 30", "8, 45, 20, 60"})
  void aTailThatIsFarOffHasAWarning(int m, int total, int inHighClump, int width) {
    SplittableRandom random = new SplittableRandom(m);
    NullModel model =
        Models.of(
            m,
            IntStream.range(0, total)
                .mapToDouble(i -> (i < inHighClump ? 1000 : 0) + random.nextInt(width))
                .toArray());
    DistributionTable exact = ExactDistributions.table(model);
    NullDistribution d = Approximations.saddlepoint().approximate(model);
    int farOff = 0;
    for (int row = 0; row < exact.size(); row += 7) {
      double s = exact.scoreSum(row);
      Tail tail = s < model.mean() ? Tail.LOWER : Tail.UPPER;
      double logExact = tail == Tail.LOWER ? exact.logLowerAt(row) : exact.logUpperAt(row);
      double error = (tail == Tail.LOWER ? d.logLower(s) : d.logUpper(s)) - logExact;
      if (exact.logMassAt(row) > logExact - 7 && Math.abs(error) > Math.log(1.35)) {
        farOff++;
        assertThat(d.warnings(tail, s)).as("at %s", s).singleElement().asString().contains("lumpy");
      }
    }
    assertThat(farOff).isPositive();
  }

  @Test
  void aSmoothDistributionHasNone() {
    NullModel model = Models.rankSum(30, 30);
    NullDistribution d = Approximations.saddlepoint().approximate(model);
    for (double s = model.min() + 10; s < model.max() - 10; s++) {
      assertThat(d.warnings(Tail.LOWER, s)).as("at %s", s).isEmpty();
    }
  }

  /** So many values near 1 among 30. Those of x are the highest of their clumps. */
  private static double[] clumps(int high, boolean x) {
    double[] values = new double[30];
    Arrays.setAll(values, i -> (i < high ? 1 : 0) + Math.sqrt(i + (x ? 31 : 1)) / 1000);
    return values;
  }

  @Test
  void autoSimulatesWhereTheSaddlepointIsInDoubt() {
    TestResult result = LESS.test(clumps(11, true), clumps(19, false));
    assertThat(result.method()).isEqualTo("monte-carlo");
    assertThat(result.warnings()).singleElement().asString().contains("out of reach", "lumpy");
    // The chance that x has at most 11 of the 30 high values: phyper(11, 30, 30, 30) in R.
    assertThat(result.p()).isCloseTo(0.034924, within(4 * result.standardError().orElseThrow()));
  }

  @Test
  void autoKeepsTheWarningWhereTheTailIsTooSmallToSimulate() {
    TestResult result = LESS.test(clumps(4, true), clumps(26, false));
    assertThat(result.method()).isEqualTo("saddlepoint");
    assertThat(result.warnings()).last().asString().contains("lumpy");
  }

  @Test
  void aSimulationSaysWhenItsTailIsEmpty() {
    TestResult result =
        LESS.withMethod(Method.approximate(Approximations.monteCarlo(1000, 1)))
            .test(clumps(4, true), clumps(26, false));
    assertThat(result.warnings()).singleElement().asString().contains("0 of the 1000", "large");
  }
}
