package org.rankstat.approximations.internal;

import org.rankstat.api.StandardNormal;

/** The density φ(z) Σ c_k He_k(z) of z = deviation / sd, with c_0 = 1. */
final class HermiteDensity implements Density {
  private final double sd;
  private final double[] coefficients;

  HermiteDensity(double sd, double[] coefficients) {
    this.sd = sd;
    this.coefficients = coefficients;
  }

  @Override
  public Scaled at(double deviation) {
    double z = deviation / sd;
    return timesNormal(series(z, 0) / sd, z);
  }

  /** φ He_k integrates to −φ He_{k−1}. */
  @Override
  public Scaled below(double deviation) {
    double z = deviation / sd;
    return z > 0
        ? above(deviation).complement()
        : timesNormal(StandardNormal.millsRatio(z) - series(z, 1), z);
  }

  @Override
  public Scaled above(double deviation) {
    double z = deviation / sd;
    return z < 0
        ? below(deviation).complement()
        : timesNormal(StandardNormal.millsRatio(-z) + series(z, 1), z);
  }

  /** The polynomial overflows only far beyond the support. */
  private static Scaled timesNormal(double factor, double z) {
    return Double.isFinite(factor) || Double.isNaN(z)
        ? new Scaled(factor, StandardNormal.logDensity(z))
        : Scaled.ZERO;
  }

  /** Σ c_{k+shift} He_k(z). */
  private double series(double z, int shift) {
    double sum = 0;
    double before = 0;
    double hermite = 1;
    for (int k = 0; k + shift < coefficients.length; k++) {
      sum += coefficients[k + shift] * hermite;
      double next = z * hermite - k * before;
      before = hermite;
      hermite = next;
    }
    return sum;
  }
}
