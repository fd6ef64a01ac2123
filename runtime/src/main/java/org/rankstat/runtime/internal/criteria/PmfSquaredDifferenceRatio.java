package org.rankstat.runtime.internal.criteria;

import java.util.List;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.catalog.NoOptions;

/** How many times smaller than the baseline's the {@link PmfSquaredDifference} is. */
public final class PmfSquaredDifferenceRatio implements Criterion<NoOptions> {
  /** For {@link java.util.ServiceLoader}. */
  public PmfSquaredDifferenceRatio() {}

  @Override
  public String id() {
    return "pmf-squared-difference-ratio";
  }

  @Override
  public String description() {
    return "The baseline's pmf-squared-difference over the approximation's";
  }

  @Override
  public NoOptions defaultOptions() {
    return new NoOptions();
  }

  @Override
  public List<Measure> measure(Fit fit, NoOptions options) {
    return List.of(
        Measure.gain(PmfSquaredDifference.of(fit.baseline()) / PmfSquaredDifference.of(fit)));
  }
}
