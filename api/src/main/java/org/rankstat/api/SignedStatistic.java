package org.rankstat.api;

import java.util.Map;

/**
 * A test of pairs or of one sample, whose statistic is the sum of the scores of the positive
 * differences. Under the null hypothesis each sign is a fair coin. An id and a score function make
 * a whole test. Found by {@link java.util.ServiceLoader}.
 */
public interface SignedStatistic extends Statistic {
  /** The score, 0 or more, of each rank of the absolute differences. */
  ScoreFunction scoreFunction();

  /** The statistic's name in print. */
  default String symbol() {
    return "S";
  }

  /** Named effect sizes, from the score sums of the positive and of the negative differences. */
  default Map<String, Double> effects(double positiveSum, double negativeSum) {
    return Map.of();
  }
}
