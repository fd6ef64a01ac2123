package org.rankstat.approximations.internal;

import org.rankstat.api.StandardNormal;

/**
 * How far the lumps of a score sum can move its tail from the smooth curve through them. Lumps a
 * distance d apart make the characteristic function rise again at the frequency 2π/d, and the
 * saddlepoint sees only its peak at 0. So this adds up what the inversion integral has past that.
 */
final class Ripple {
  /** Frequencies are this many reciprocal standard deviations apart; no peak is narrower than 1. */
  private static final double SPACING = 0.5;

  /** A full peak at the frequency t moves a tail by 2β/t of itself, so this reaches down to 2%. */
  private static final double REACH = 100;

  private static final int MAX_FREQUENCIES = 4000;

  private Ripple() {}

  /**
   * The ripple as a share of the tail.
   *
   * @param variances of each node's count in sample x, under the tilt
   * @param beta the tilt
   * @param sd of the tilted sum
   * @param step of the lattice, whose own lumps the saddlepoint allows for
   */
  static double of(Nodes nodes, double[] variances, double beta, double sd, double step) {
    double z = beta * sd;
    double highest = Math.min(REACH * Math.max(1, z), Math.PI * sd / step);
    double[] moduli =
        moduli(nodes, variances, SPACING / sd, (int) Math.min(MAX_FREQUENCIES, highest / SPACING));
    double trough = 1;
    double integral = 0;
    for (int k = 1; k < moduli.length; k++) {
      trough = Math.min(trough, moduli[k]);
      integral += (moduli[k] - trough) * SPACING / (Math.PI * Math.hypot(z, k * SPACING));
    }
    double peakAtZero = StandardNormal.millsRatio(-z) / Math.sqrt(2 * Math.PI);
    return integral / peakAtZero;
  }

  /**
   * The characteristic function's modulus at multiples of a frequency, as |Σ v exp(i t score) / V|
   * to the power V = Σ v. That is exact for a small sample from many, and right near every peak.
   */
  private static double[] moduli(Nodes nodes, double[] variances, double frequency, int multiples) {
    double[] real = new double[multiples + 1];
    double[] imaginary = new double[multiples + 1];
    for (int node = 0; node < variances.length; node++) {
      double cos = Math.cos(frequency * nodes.score(node));
      double sin = Math.sin(frequency * nodes.score(node));
      double re = variances[node];
      double im = 0;
      for (int k = 0; k <= multiples; k++) {
        real[k] += re;
        imaginary[k] += im;
        double turned = re * cos - im * sin;
        im = re * sin + im * cos;
        re = turned;
      }
    }
    double total = real[0];
    double[] moduli = new double[multiples + 1];
    for (int k = 0; k <= multiples; k++) {
      double share = (real[k] * real[k] + imaginary[k] * imaginary[k]) / (total * total);
      moduli[k] = Math.pow(Math.min(1, share), total / 2);
    }
    return moduli;
  }
}
