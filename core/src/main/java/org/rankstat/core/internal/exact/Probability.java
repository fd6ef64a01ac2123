package org.rankstat.core.internal.exact;

import org.rankstat.core.internal.LogMath;

/**
 * A computed probability.
 *
 * @param log its natural logarithm
 * @param error a bound on its relative error
 * @param algorithm how it was computed, in words
 */
public record Probability(double log, double error, String algorithm) {
  /** What the regimes that count call themselves. */
  public static final String COUNTING = "counting";

  /** What the regimes that invert a generating function call themselves. */
  static final String INVERSION = "tilted inversion";

  static final Probability ZERO = new Probability(Double.NEGATIVE_INFINITY, 0, COUNTING);

  /** A certain event. */
  public static final Probability ONE = new Probability(0, 0, COUNTING);

  /** From a positive value with an absolute error, both to be scaled by a prefactor. */
  static Probability scaled(
      TiltedLaw law, long excess, double value, double error, String algorithm) {
    return value > error
        ? new Probability(
            Math.min(0, law.logPrefactor(excess) + Math.log(value)),
            error / (value - error) + law.prefactorError(),
            algorithm)
        : new Probability(Double.NaN, Double.POSITIVE_INFINITY, algorithm);
  }

  /** Whether the error is within 1e-9, or 1e-12 of the logarithm where that is looser. */
  boolean isExact() {
    return error <= 1e-9 || error <= -1e-12 * log;
  }

  /** The chance of this or another event that excludes it, named after the larger. */
  public Probability plus(Probability other) {
    return new Probability(
        Math.min(0, LogMath.add(log, other.log)),
        Math.max(error, other.error),
        log >= other.log ? algorithm : other.algorithm);
  }

  Probability complement() {
    double rest = LogMath.complement(log);
    return new Probability(rest, (error + 0x1p-53) * Math.exp(log - rest), algorithm);
  }
}
