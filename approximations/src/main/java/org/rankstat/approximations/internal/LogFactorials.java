package org.rankstat.approximations.internal;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** Logarithms of quotients of factorials, which keep their digits at huge counts. */
final class LogFactorials {
  /** From here on, two terms of Stirling's series are good to 1e-12. */
  private static final double LARGE = 64;

  private LogFactorials() {}

  /** ln((k + change)! / k!). */
  static double ratio(double k, double change) {
    double from = k + 1;
    double to = from + change;
    if (Math.min(from, to) < LARGE) {
      return LogGamma.value(to) - LogGamma.value(from);
    }
    return (from - 0.5) * Math.log1p(change / from)
        + change * (Math.log(to) - 1)
        + (stirlingRest(to) - stirlingRest(from));
  }

  private static double stirlingRest(double x) {
    return (1 - 1 / (30 * x * x)) / (12 * x);
  }

  /** ln C(total, chosen). */
  static double binomial(long total, long chosen) {
    return chosen == 0 || chosen == total
        ? 0
        : -Math.log1p((double) total)
            - LogBeta.value((double) chosen + 1, (double) (total - chosen) + 1);
  }
}
