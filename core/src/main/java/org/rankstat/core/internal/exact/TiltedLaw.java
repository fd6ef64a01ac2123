package org.rankstat.core.internal.exact;

/**
 * The null distribution reweighted by e^{βX}, so that a tail becomes typical. With C the number
 * drawn and R(x) = E[1{C = m} 1{X ≤ x} e^{β(x − X)}] under this law, P(X ≤ x) = prefactor(x) R(x).
 */
interface TiltedLaw {
  /** β, which is negative. */
  double beta();

  /** About the mean of X given C = m. */
  double mean();

  /** About the variance of X given C = m. */
  double variance();

  /** About P(C = m). */
  double countChance();

  /** The natural logarithm of the prefactor. */
  double logPrefactor(long excess);

  /** The rounding error of that logarithm. */
  double prefactorError();

  /** An upper bound on ln E[1{C = m} e^{λ(X − mean)}]. */
  double logMomentBound(double lambda);
}
