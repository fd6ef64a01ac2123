package org.rankstat.approximations;

import org.rankstat.api.Approximator;
import org.rankstat.approximations.internal.BetaPolynomial;
import org.rankstat.approximations.internal.Edgeworth;
import org.rankstat.approximations.internal.MatchedBeta;
import org.rankstat.approximations.internal.MonteCarlo;
import org.rankstat.approximations.internal.Normal;
import org.rankstat.approximations.internal.NormalPolynomial;
import org.rankstat.approximations.internal.Saddlepoint;
import org.rankstat.approximations.internal.TextbookLaw;

/**
 * The built-in approximations. Each allows for ties, and refuses with a reason a statistic that it
 * does not fit. A value out of range is an {@link IllegalArgumentException}.
 */
public final class Approximations {
  private Approximations() {}

  /** The normal curve, corrected for continuity. */
  public static Approximator normal() {
    return new Normal().withDefaults();
  }

  /** The normal curve, with or without the continuity correction. */
  public static Approximator normal(boolean continuity) {
    return new Normal().with(new Normal.Options(continuity));
  }

  /** The Edgeworth series of an order from 1 to 4, corrected for continuity. */
  public static Approximator edgeworth(int order) {
    return edgeworth(order, true, false);
  }

  /** The same, choosing the continuity correction and Sheppard's correction of the cumulants. */
  public static Approximator edgeworth(int order, boolean continuity, boolean sheppard) {
    return new Edgeworth().with(new Edgeworth.Options(order, continuity, sheppard));
  }

  /** The normal density times a polynomial of a degree to 30, corrected for continuity. */
  public static Approximator normalPolynomial(int degree) {
    return normalPolynomial(degree, true, false);
  }

  /** The same, choosing the continuity correction and whether the lower tail starts at 0. */
  public static Approximator normalPolynomial(int degree, boolean continuity, boolean fromZero) {
    return new NormalPolynomial().with(new NormalPolynomial.Options(degree, continuity, fromZero));
  }

  /** A beta density times a polynomial of a degree to 30, corrected for continuity. */
  public static Approximator betaPolynomial(int degree) {
    return betaPolynomial(degree, true);
  }

  /** The same, with or without the continuity correction. */
  public static Approximator betaPolynomial(int degree, boolean continuity) {
    return new BetaPolynomial().with(new BetaPolynomial.Options(degree, continuity));
  }

  /** The double saddlepoint approximation, the one to use in far tails. */
  public static Approximator saddlepoint() {
    return new Saddlepoint().withDefaults();
  }

  /** From 1 to 10,000,000 random splits of the pooled scores. A seed always gives the same. */
  public static Approximator monteCarlo(int draws, long seed) {
    return new MonteCarlo().with(new MonteCarlo.Options(draws, seed));
  }

  /** The beta distribution over the statistic's range that has its mean and variance. */
  public static Approximator beta() {
    return new MatchedBeta().withDefaults();
  }

  /** Chi-square, for a statistic whose large-sample law that is. */
  public static Approximator chiSquare() {
    return new TextbookLaw.ChiSquare().withDefaults();
  }

  /** Student's t, for a statistic whose large-sample law that is. */
  public static Approximator studentT() {
    return new TextbookLaw.StudentT().withDefaults();
  }
}
