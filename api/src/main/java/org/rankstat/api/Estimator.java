package org.rankstat.api;

/** Estimates the size of the difference that a test looks for. */
@FunctionalInterface
public interface Estimator {
  /**
   * The estimate with its confidence interval.
   *
   * @throws InputException with the reason, if these samples allow no estimate. The test's result
   *     stands, with the reason as a warning.
   */
  Estimate estimate(Request request);

  /** The samples and the test to invert. Implemented by rankstat; it may gain methods. */
  interface Request {
    /**
     * The samples. For a test of location they are without any hypothesised shift; for a test of
     * scale they keep it, as it is what aligns their medians.
     */
    TieGroups samples();

    /** One-sided alternatives ask for one-sided intervals. */
    Alternative alternative();

    /** The level asked for, between 0 and 1. */
    double confidence();

    /**
     * Inverts the test over the shifts of x, each of which passes some of the differences x − y.
     *
     * @throws InputException unless the test scores each observation by its rank
     */
    Estimate invertShift(String name);

    /**
     * Inverts the test over the factors that shrink x towards the pooled median, each of which
     * passes some of the ratios of distances from it.
     *
     * @throws InputException unless the test scores each observation by its rank from the nearer
     *     end
     */
    Estimate invertScale(String name);
  }
}
