package org.rankstat.api;

/** A {@link DistributionApproximation} with its options fixed. */
public interface Approximator {
  /** The id of the approximation. */
  String id();

  /** See {@link DistributionApproximation#approximate}. */
  NullDistribution approximate(NullModel model);
}
