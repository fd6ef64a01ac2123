package org.rankstat.runtime.internal.criteria;

import org.rankstat.api.Fit;
import org.rankstat.api.Tail;

/** The Kolmogorov distance, taken at the values that the statistic can have. */
public final class MaxAbsoluteError extends LargestError {
  /** For {@link java.util.ServiceLoader}. */
  public MaxAbsoluteError() {}

  @Override
  public String id() {
    return "max-absolute-error";
  }

  @Override
  public String description() {
    return "Largest absolute error of a tail probability";
  }

  @Override
  public LevelRange defaultOptions() {
    return new LevelRange(0, 1, Tails.LOWER);
  }

  @Override
  double error(Fit fit, Tail tail, int row) {
    return fit.approximate(tail, row) - Math.exp(fit.logExact(tail, row));
  }
}
