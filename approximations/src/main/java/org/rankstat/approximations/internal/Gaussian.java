package org.rankstat.approximations.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The standard normal distribution, in forms that survive underflow. */
final class Gaussian {
  static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);

  private Gaussian() {}

  /** ln φ(z). */
  static double logDensity(double z) {
    return -z * z / 2 - LOG_ROOT_TWO_PI;
  }

  /** Φ(z). */
  static double lower(double z) {
    return Erfc.value(-z * ROOT_HALF) / 2;
  }

  /** ln Φ(z). */
  static double logLower(double z) {
    return z > 0 ? Math.log1p(-lower(-z)) : logDensity(z) + Math.log(millsRatio(z));
  }

  /** Φ(z) / φ(z), for z ≤ 0. */
  static double millsRatio(double z) {
    return ROOT_HALF_PI * Erfcx.value(-z * ROOT_HALF);
  }
}
