package org.rankstat.runtime.internal.criteria;

import java.util.List;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.api.Tail;
import org.rankstat.catalog.NoOptions;

/** Ha and Yang's DPMF. */
public final class PmfSquaredDifference implements Criterion<NoOptions> {
  /** For {@link java.util.ServiceLoader}. */
  public PmfSquaredDifference() {}

  @Override
  public String id() {
    return "pmf-squared-difference";
  }

  @Override
  public String description() {
    return "Sum of squared differences of mass";
  }

  @Override
  public NoOptions defaultOptions() {
    return new NoOptions();
  }

  @Override
  public List<Measure> measure(Fit fit, NoOptions options) {
    return List.of(Measure.error(of(fit)));
  }

  static double of(Fit fit) {
    return Tails.rows(fit, Tail.LOWER)
        .mapToDouble(row -> fit.approximateMass(row) - Math.exp(fit.exact().logMassAt(row)))
        .map(difference -> difference * difference)
        .sum();
  }
}
