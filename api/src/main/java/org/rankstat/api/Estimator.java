package org.rankstat.api;

/** Estimates the size of the difference that a test looks for. */
@FunctionalInterface
public interface Estimator {
  /** The estimate with its confidence interval. */
  Estimate estimate(Request request);

  /** The samples and the test to invert. Implemented by rankstat; it may gain methods. */
  interface Request {
    /** The samples, without any hypothesised shift. */
    TieGroups samples();

    /** One-sided alternatives ask for one-sided intervals. */
    Alternative alternative();

    /** The level asked for, between 0 and 1. */
    double confidence();
  }
}
