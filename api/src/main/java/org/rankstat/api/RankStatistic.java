package org.rankstat.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A two-sample test whose statistic is the sum of the first sample's scores. An id and a rank
 * scheme make a whole test; the other methods refine it. Found by {@link java.util.ServiceLoader}.
 */
public interface RankStatistic extends Statistic {
  /** How the pooled observations get their scores. */
  RankScheme rankScheme();

  /** What differs between the samples when the test rejects. */
  default Aspect aspect() {
    return Aspect.LOCATION;
  }

  /** The tail of the score sum in which x is larger (location) or more spread out (scale). */
  default Tail greaterTail() {
    return Tail.UPPER;
  }

  /** Replaces the samples before ranking, for a test that ranks something derived from them. */
  default TieGroups prepare(TieGroups samples) {
    return samples;
  }

  /**
   * The generating function of the score sum without ties. When empty, and always under ties, the
   * product over the scores serves.
   */
  default Optional<GeneratingFunction> generatingFunction(long m, long n) {
    return Optional.empty();
  }

  /** Closed-form moments of the score sum without ties. When empty they come from the scores. */
  default Optional<Moments> moments(long m, long n) {
    return Optional.empty();
  }

  /** The ways people quote the score sum. The first is the test's statistic. */
  default List<Scale> scales(long m, long n) {
    return List.of(Scale.SCORE_SUM);
  }

  /**
   * How far a continuous approximation moves the score sum: half a unit, or half a lattice step
   * where the steps are finer than mid-ranks.
   */
  default double continuityCorrection(NullModel model) {
    double step = model.latticeStep();
    return step >= 0.5 ? 0.5 : step / 2;
  }

  /** Named effect sizes, in the order to show them. */
  default Map<String, Double> effects(TieGroups samples) {
    return Map.of();
  }

  /**
   * Confidence intervals for some of the {@link #effects}, each named as its effect. A one-sided
   * alternative asks for one-sided intervals.
   */
  default List<Estimate> effectIntervals(
      TieGroups samples, Alternative alternative, double confidence) {
    return List.of();
  }

  /**
   * Sentences on assumptions of the test that these samples seem to break. By default, a test of
   * scale warns when the medians plainly differ, unless {@link #prepare} centres the samples.
   */
  default List<String> warnings(TieGroups samples) {
    return aspect() == Aspect.SCALE
        ? MedianCheck.warning(samples).filter(unused -> !MedianCheck.isCentring(this)).stream()
            .toList()
        : List.of();
  }

  /**
   * The test's own working for prepared samples, up to the normal deviate; rankstat adds the
   * p-value. When empty, the ranks and scores are shown.
   */
  default Optional<Explanation> explain(TieGroups samples, Alternative alternative) {
    return Optional.empty();
  }

  /** Estimates how much the samples differ, if the test can. */
  default Optional<Estimator> estimator() {
    return Optional.empty();
  }
}
