package org.rankstat.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.api.PermutationStatistic;
import org.rankstat.api.ScoreFunction;
import org.rankstat.api.SignedStatistic;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;

/** Each broken plugin fails the check that is meant for it. Sound ones are in their own modules. */
class OtherContractsTest {
  private record Signed(String id, ScoreFunction scoreFunction) implements SignedStatistic {}

  private record Any(String id, ToDoubleFunction<TieGroups> function, Extreme extreme)
      implements PermutationStatistic {
    @Override
    public double value(TieGroups samples) {
      return function.applyAsDouble(samples);
    }
  }

  private record NoOptions() {}

  private record Judging(String id, NoOptions defaultOptions, Function<Fit, List<Measure>> function)
      implements Criterion<NoOptions> {
    @Override
    public List<Measure> measure(Fit fit, NoOptions options) {
      return function.apply(fit);
    }
  }

  private static SignedStatisticContract signed(ScoreFunction function) {
    return new SignedStatisticContract() {
      @Override
      protected SignedStatistic statistic() {
        return new Signed("s", function);
      }
    };
  }

  private static PermutationStatisticContract any(ToDoubleFunction<TieGroups> function) {
    return new PermutationStatisticContract() {
      @Override
      protected PermutationStatistic statistic() {
        return new Any("a", function, PermutationStatistic.Extreme.EITHER);
      }
    };
  }

  private static CriterionContract<NoOptions> criterion(Function<Fit, List<Measure>> function) {
    return new CriterionContract<>() {
      @Override
      protected Criterion<NoOptions> criterion() {
        return new Judging("c", new NoOptions(), function);
      }
    };
  }

  private static void assertFails(Runnable check, String message) {
    assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContaining(message);
  }

  @Test
  void signedScores() {
    assertFails(signed((rank, total) -> rank - 2)::scoresAreFiniteAndNotNegative, "0 or more");
    assertFails(
        signed((rank, total) -> rank == total ? 1 : 0)::positiveDifferencesAreEvidence, "p = 0.5");
  }

  @Test
  void anyStatistic() {
    assertFails(
        any(samples -> 0.0 / samples.xCount(0))::givesTheSameNumberForTheSameSamples, "NaN");
    assertFails(any(samples -> samples.xCount(0))::plainlyDifferentSamplesAreExtreme, "extreme()");
  }

  @Test
  void criteria() {
    assertFails(
        criterion(fit -> List.of(Measure.error(fit.logApproximate(Tail.LOWER, 0))))
            ::measuresEveryFitTheSameTwice,
        "NaN");
    assertFails(
        criterion(fit -> List.of(Measure.fact(1), Measure.fact(2)))::measuresEveryFitTheSameTwice,
        "named()");
    assertFails(
        criterion(fit -> List.of(Measure.gain(-fit.percentRelativeError(Tail.LOWER, 0))))
            ::prefersTheCloserApproximation,
        "It prefers");
  }
}
