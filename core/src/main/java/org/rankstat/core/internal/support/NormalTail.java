package org.rankstat.core.internal.support;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The upper tail of the standard normal distribution. */
public final class NormalTail {
  private static final double ROOT_2 = Math.sqrt(2);

  private NormalTail() {}

  /** ln P(Z ≥ z). */
  public static double logUpper(double z) {
    return z < 10
        ? Math.log(Erfc.value(z / ROOT_2) / 2)
        : Math.log(Erfcx.value(z / ROOT_2) / 2) - z * z / 2;
  }

  /** The z with P(Z ≥ z) = p. */
  public static double deviate(double p) {
    return ROOT_2 * InverseErfc.value(2 * p);
  }
}
