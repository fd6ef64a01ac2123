package org.rankstat.approximations.internal;

import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;

/** An approximation to which two samples are one design among others. */
interface ForAnyDesign<O extends Record> extends DistributionApproximation<O> {
  @Override
  default NullDistribution approximate(NullModel model, O options) {
    return approximateOther(model, options);
  }
}
