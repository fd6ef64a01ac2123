package org.rankstat.runtime.results;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullModel;
import org.rankstat.api.Scale;

/**
 * All approximations at one pair of sample sizes.
 *
 * @param ties the data whose tie pattern this is, in words, or null without data
 * @param reference null for a stored design that was not computed again; it then has no curves
 * @param fits in the order of {@link ComparisonResult#approximations}
 */
public record DesignResult(
    Size size,
    @Nullable String ties,
    @Nullable Exact reference,
    List<FitResult> fits,
    List<Search> searches,
    List<Verdict> verdicts) {
  /**
   * What the curves are held against.
   *
   * @param scale turns a row's score sum into the statistic that people quote
   * @param table has only the rows that can occur
   */
  public record Exact(NullModel model, Scale scale, DistributionTable table) {}

  /** Whether there are curves, and so a model, a scale and an exact table. */
  public boolean hasCurves() {
    return reference != null;
  }

  public NullModel model() {
    return requireNonNull(reference).model;
  }

  public Scale scale() {
    return requireNonNull(reference).scale;
  }

  public DistributionTable exact() {
    return requireNonNull(reference).table;
  }
}
