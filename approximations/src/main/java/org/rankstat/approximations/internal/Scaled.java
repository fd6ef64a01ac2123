package org.rankstat.approximations.internal;

/**
 * The number factor × e^exponent. A series can be negative and far too small for a double at once,
 * so neither its value nor its logarithm alone will do.
 */
record Scaled(double factor, double exponent) {
  static final Scaled ZERO = new Scaled(0, 0);

  /** Down to here, e^exponent has all its digits. */
  private static final double LEAST_NORMAL_EXPONENT = -700;

  double value() {
    return exponent > LEAST_NORMAL_EXPONENT
        ? factor * Math.exp(exponent)
        : Math.copySign(Math.exp(logAbs()), factor);
  }

  /** NaN for a negative number. */
  double log() {
    return exponent + Math.log(factor);
  }

  double logAbs() {
    return exponent + Math.log(Math.abs(factor));
  }

  Scaled times(double multiplier) {
    return new Scaled(factor * multiplier, exponent);
  }

  /** One minus this, whose logarithm keeps its digits when this is tiny. */
  Scaled complement() {
    double value = value();
    return value < 0.5 ? new Scaled(1, Math.log1p(-value)) : new Scaled(1 - value, 0);
  }

  Scaled minus(Scaled other) {
    if (other.factor == 0) {
      return this;
    }
    double common = Math.max(exponent, other.exponent);
    return new Scaled(
        factor * Math.exp(exponent - common) - other.factor * Math.exp(other.exponent - common),
        common);
  }
}
