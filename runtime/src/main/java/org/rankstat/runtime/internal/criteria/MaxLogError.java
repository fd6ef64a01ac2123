package org.rankstat.runtime.internal.criteria;

import org.rankstat.api.Fit;
import org.rankstat.api.Tail;

/** By how many powers of ten a p-value can be wrong; infinite where it is not positive. */
public final class MaxLogError extends LargestError {
  /** For {@link java.util.ServiceLoader}. */
  public MaxLogError() {}

  @Override
  public String id() {
    return "max-log-p-error";
  }

  @Override
  public String description() {
    return "Largest absolute error in log10 p";
  }

  @Override
  public LevelRange defaultOptions() {
    return new LevelRange(0, 0.5, Tails.LOWER);
  }

  @Override
  double error(Fit fit, Tail tail, int row) {
    double log = fit.logApproximate(tail, row);
    return Double.isNaN(log)
        ? Double.POSITIVE_INFINITY
        : (log - fit.logExact(tail, row)) / Math.log(10);
  }
}
