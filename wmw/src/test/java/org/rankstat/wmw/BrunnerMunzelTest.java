package org.rankstat.wmw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.StandardNormal;
import org.rankstat.core.Result;
import org.rankstat.core.Sample;

class BrunnerMunzelTest {
  /** The pain scores of Brunner and Munzel (2000); SciPy gives 3.1374674823029505 for y. */
  @Test
  void thePublishedExample() {
    double[] x = {1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 2, 4, 1, 1};
    double[] y = {3, 3, 4, 3, 1, 2, 3, 1, 1, 5, 4};
    Result result = BrunnerMunzel.test(x, y);
    assertThat(result.statistic()).isCloseTo(-3.1374674823029505, within(1e-12));
    assertThat(result.exact()).isTrue();
  }

  @Test
  void separatedSamplesAreTheMostExtremeLabelling() {
    Result result = BrunnerMunzel.test(new double[] {5, 6, 7, 8}, new double[] {1, 2, 3, 4});
    assertThat(result.statistic()).isFinite();
    assertThat(result.p()).isCloseTo(2 / 70.0, within(1e-12));
  }

  /** For normal samples the AUC is Φ(shift / √(1 + spread²)). The standard error is 0.005. */
  @ParameterizedTest
  @CsvSource({
    "5, 5, 1, 0.5",
    "10, 10, 1, 0.95",
    "8, 40, 4, 0.7",
    "40, 8, 4, 0.5",
    "30, 30, 3, 0.9",
    "100, 100, 1, 0.6"
  })
  void theIntervalCoversTheAuc(int m, int n, double spread, double auc) {
    Random random = new Random(1);
    double shift = StandardNormal.quantile(auc) * Math.hypot(1, spread);
    int covered = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Sample x =
          Sample.of(
              DoubleStream.generate(() -> random.nextGaussian(shift, spread)).limit(m).toArray());
      Sample y = Sample.of(DoubleStream.generate(random::nextGaussian).limit(n).toArray());
      Estimate interval = Placements.of(x.pooledWith(y)).interval(Alternative.TWO_SIDED, 0.95);
      assertThat(List.of(0.0, interval.lower(), interval.value(), interval.upper(), 1.0))
          .isSorted();
      covered += interval.lower() <= auc && auc <= interval.upper() ? 1 : 0;
    }
    assertThat(covered / 2000.0).isGreaterThan(0.935);
  }
}
