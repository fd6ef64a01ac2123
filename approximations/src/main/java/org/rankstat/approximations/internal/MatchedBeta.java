package org.rankstat.approximations.internal;

import org.rankstat.api.NullDistribution;
import org.rankstat.api.StatisticModel;

/** The beta distribution over the statistic's range that has its mean and variance. */
public final class MatchedBeta implements ForAnyDesign<MatchedBeta.Options> {
  /** There is nothing to choose. */
  public record Options() {}

  @Override
  public String id() {
    return "beta";
  }

  @Override
  public String description() {
    return "Moment-matched beta approximation";
  }

  @Override
  public Options defaultOptions() {
    return new Options();
  }

  /** For a quadratic form, which the saddlepoint and the normal refuse, it beats chi-square. */
  @Override
  public int fallbackPriority() {
    return 8;
  }

  @Override
  public NullDistribution approximateOther(StatisticModel model, Options options) {
    return new BetaPolynomial().approximateOther(model, new BetaPolynomial.Options(0, true));
  }
}
