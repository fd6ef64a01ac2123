package org.rankstat.runtime.internal.criteria;

import java.util.List;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.catalog.NoOptions;

/** How many times smaller than the baseline's the {@link CdfSquaredDifference} is. */
public final class CdfSquaredDifferenceRatio implements Criterion<NoOptions> {
  /** For {@link java.util.ServiceLoader}. */
  public CdfSquaredDifferenceRatio() {}

  @Override
  public String id() {
    return "cdf-squared-difference-ratio";
  }

  @Override
  public String description() {
    return "The baseline's cdf-squared-difference over the approximation's";
  }

  @Override
  public NoOptions defaultOptions() {
    return new NoOptions();
  }

  @Override
  public List<Measure> measure(Fit fit, NoOptions options) {
    return List.of(
        Measure.gain(CdfSquaredDifference.of(fit.baseline()) / CdfSquaredDifference.of(fit)));
  }
}
