package org.rankstat.approximations.internal;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Hypergeometric variates in constant time. The sampler of Commons Statistics takes time that grows
 * with the counts, and only counts that fit an int.
 */
record Hypergeometric(UniformRandomProvider random) {
  /** A variate costs at most about as much as this many random numbers. */
  static final int STEPS = 64;

  /** The hat of Stadlober's ratio of uniforms is 2√(2/e) √(variance + ½) + 3 − 2√(3/e) wide. */
  private static final double HAT_SLOPE = 2 * Math.sqrt(2 / Math.E);

  private static final double HAT_BASE = 3 - 2 * Math.sqrt(3 / Math.E);

  /** How many of the marked observations are among those drawn from the total. */
  long next(long total, long marked, long drawn) {
    if (marked <= STEPS || drawn <= STEPS) {
      return oneByOne(total, Math.min(marked, drawn), Math.max(marked, drawn));
    }
    if (marked > total - marked) {
      return drawn - next(total, total - marked, drawn);
    }
    return drawn > total - drawn
        ? marked - next(total, marked, total - drawn)
        : ratioOfUniforms((double) total, (double) marked, (double) drawn);
  }

  private long oneByOne(long total, long trials, long chances) {
    long hits = 0;
    for (long trial = 0; trial < trials; trial++) {
      // The sign bit saves a branch that cannot be predicted.
      double margin = random.nextDouble() * (double) (total - trial) - (double) (chances - hits);
      hits += Double.doubleToRawLongBits(margin) >>> 63;
    }
    return hits;
  }

  /** For at most half marked, and at most half drawn. */
  private long ratioOfUniforms(double total, double marked, double drawn) {
    double mean = drawn * marked / total;
    double variance = mean * (1 - marked / total) * (total - drawn) / (total - 1);
    double width = HAT_SLOPE * Math.sqrt(variance + 0.5) + HAT_BASE;
    double mode = Math.floor((drawn + 1) * (marked + 1) / (total + 2));
    while (true) {
      double u = 1 - random.nextDouble();
      double hits = Math.floor(mean + 0.5 + width * (random.nextDouble() - 0.5) / u);
      if (hits >= 0 && hits <= Math.min(marked, drawn)) {
        double away = hits - mode;
        double logModeOverMass =
            LogFactorials.ratio(mode, away)
                + LogFactorials.ratio(marked - mode, -away)
                + LogFactorials.ratio(drawn - mode, -away)
                + LogFactorials.ratio(total - marked - drawn + mode, away);
        if (2 * Math.log(u) <= -logModeOverMass) {
          return (long) hits;
        }
      }
    }
  }
}
