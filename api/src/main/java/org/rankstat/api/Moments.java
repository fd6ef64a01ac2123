package org.rankstat.api;

/** The mean and the first few central moments of a score sum. */
public final class Moments {
  private final double mean;
  private final double variance;
  private final double[] higher;

  private Moments(double mean, double variance, double[] higher) {
    this.mean = mean;
    this.variance = variance;
    this.higher = higher;
  }

  /** Moments from the mean, the variance and any central moments of order 3, 4 and so on. */
  public static Moments of(double mean, double variance, double... higher) {
    return new Moments(mean, variance, higher.clone());
  }

  /** The mean. */
  public double mean() {
    return mean;
  }

  /** The variance. */
  public double variance() {
    return variance;
  }

  /** The highest order known. */
  public int maxOrder() {
    return 2 + higher.length;
  }

  /** The central moment of an order from 2 to {@link #maxOrder()}. */
  public double central(int order) {
    return order == 2 ? variance : higher[order - 3];
  }
}
