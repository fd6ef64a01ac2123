package org.rankstat.api;

/** A {@link DistributionApproximation} with its options fixed. */
public interface Approximator {
  /** The id of the approximation. */
  String id();

  /** See {@link DistributionApproximation#approximate}. */
  NullDistribution approximate(NullModel model);

  /** The same for a model of any design; see {@link DistributionApproximation#approximateOther}. */
  default NullDistribution approximateAny(StatisticModel model) {
    if (model instanceof NullModel twoSamples) {
      return approximate(twoSamples);
    }
    throw UnsupportedModelException.onlyTwoSamples(id());
  }
}
