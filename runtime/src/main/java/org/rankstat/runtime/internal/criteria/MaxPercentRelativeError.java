package org.rankstat.runtime.internal.criteria;

import org.rankstat.api.Fit;
import org.rankstat.api.Tail;

/** Porter's criterion, at its worst. */
public final class MaxPercentRelativeError extends LargestError {
  /** For {@link java.util.ServiceLoader}. */
  public MaxPercentRelativeError() {}

  @Override
  public String id() {
    return "max-percent-relative-error";
  }

  @Override
  public String description() {
    return "Largest absolute percent relative error over a range of levels";
  }

  @Override
  public LevelRange defaultOptions() {
    return LevelRange.USUAL;
  }

  @Override
  double error(Fit fit, Tail tail, int row) {
    return fit.percentRelativeError(tail, row);
  }
}
