package org.rankstat.runtime.internal.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.api.Tail;
import org.rankstat.runtime.internal.plugins.NoOptions;
import org.rankstat.runtime.internal.plugins.Options;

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
