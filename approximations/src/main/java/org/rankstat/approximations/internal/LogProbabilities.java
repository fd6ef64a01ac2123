package org.rankstat.approximations.internal;

/** Arithmetic on probabilities held as natural logarithms. */
final class LogProbabilities {
  private LogProbabilities() {}

  /** ln(1 − p). */
  static double complement(double logP) {
    return logP > -1 ? Math.log(-Math.expm1(logP)) : Math.log1p(-Math.exp(logP)) + 0.0;
  }

  /** ln(p + q). */
  static double add(double logP, double logQ) {
    Scaled sum = new Scaled(1, logP).minus(new Scaled(-1, logQ));
    return logP == Double.NEGATIVE_INFINITY ? logQ : sum.log();
  }

  /** ln(p − q), or −∞ unless p is the larger. */
  static double subtract(double logP, double logQ) {
    return logP > logQ ? logP + complement(logQ - logP) : Double.NEGATIVE_INFINITY;
  }
}
