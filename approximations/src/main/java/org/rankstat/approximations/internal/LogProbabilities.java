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
    double smaller = Math.min(logP, logQ);
    double larger = Math.max(logP, logQ);
    // A share below e^−40 is lost to rounding anyway.
    return smaller > larger - 40 ? larger + Math.log1p(Math.exp(smaller - larger)) : larger;
  }

  /** ln(p − q), or −∞ unless p is the larger. */
  static double subtract(double logP, double logQ) {
    return logP > logQ ? logP + complement(logQ - logP) : Double.NEGATIVE_INFINITY;
  }
}
