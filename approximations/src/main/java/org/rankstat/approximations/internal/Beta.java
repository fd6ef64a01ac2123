package org.rankstat.approximations.internal;

import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** A beta distribution, in forms that survive underflow, with its standardized polynomials. */
record Beta(double alpha, double beta) implements OrthogonalPolynomials {
  /** Below e to this power, the library's values are about to underflow. */
  private static final double FAR = -600;

  /** The logarithm of the kernel x^α (1 − x)^β / B(α, β). */
  double logKernel(double x) {
    // The library's product avoids the cancellation of these three terms at large shapes.
    double direct = Math.log(RegularizedBeta.derivative(x, alpha, beta) * x * (1 - x));
    return direct > FAR
        ? direct
        : alpha * Math.log(x) + beta * Math.log1p(-x) - LogBeta.value(alpha, beta);
  }

  /** The lower tail at an x below the mean, divided by the kernel. */
  double lowerOverKernel(double x, double logKernel) {
    if (logKernel > FAR) {
      return RegularizedBeta.value(x, alpha, beta) / Math.exp(logKernel);
    }
    int[] terms = {0};
    double fraction =
        GeneralizedContinuedFraction.value(
            1, () -> Coefficient.of(numerator(++terms[0], x), 1), 1e-14);
    return 1 / (alpha * fraction);
  }

  /** The logarithm of that tail. */
  double logLower(double x) {
    return logKernel(x) + Math.log(lowerOverKernel(x, logKernel(x)));
  }

  /** Numerator j of the incomplete beta function's continued fraction, quick this far out. */
  private double numerator(int j, double x) {
    int k = j / 2;
    double top = j % 2 == 0 ? k * (beta - k) : -(alpha + k) * (alpha + beta + k);
    return top * x / ((alpha + (j - 1)) * (alpha + j));
  }

  @Override
  public double a(int k) {
    double t = alpha + beta;
    return k == 0
        ? 0
        : 2
            * k
            * (beta - alpha)
            * (k - 1 + t)
            / (t * (2 * k - 2 + t) * (2 * k + t))
            / Math.sqrt(variance());
  }

  @Override
  public double b(int k) {
    double t = alpha + beta;
    double u = 2 * k - 2 + t;
    return k == 1
        ? 1
        : k
            * (k - 1 + alpha)
            * (k - 1 + beta)
            * (k - 2 + t)
            / (u * u * (u + 1) * (u - 1))
            / variance();
  }

  private double variance() {
    double t = alpha + beta;
    return alpha * beta / (t * t * (t + 1));
  }
}
