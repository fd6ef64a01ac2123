package org.rankstat.core.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Approximator;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.Tail;
import org.rankstat.core.TwoSidedRule;

/** Finds the p-value of scored samples by a method. */
public final class PValues {
  private PValues() {}

  /** The p-value in one tail, or in both by the rule if {@code tail} is null. */
  public static Significance of(
      ScoreModel model,
      @Nullable Tail tail,
      TwoSidedRule rule,
      @Nullable Approximator approximator,
      Supplier<List<Approximator>> fallbacks,
      Function<ScoreModel, NullDistribution> exactDistributions) {
    NullDistribution d =
        approximator == null ? exactDistributions.apply(model) : approximator.approximate(model);
    double s = model.samples().scoreSum();
    double away = Math.abs(model.samples().deviation());
    double logP =
        tail == Tail.LOWER
            ? d.logLower(s)
            : tail == Tail.UPPER
                ? d.logUpper(s)
                : rule == TwoSidedRule.DOUBLED
                    ? LogMath.LN2 + Math.min(d.logLower(s), d.logUpper(s))
                    : LogMath.add(d.logLower(model.mean() - away), d.logUpper(model.mean() + away));
    return new Significance(
        Math.min(0, logP),
        approximator == null ? "exact" : approximator.id(),
        approximator == null ? "counting" : "",
        approximator == null,
        OptionalDouble.empty(),
        List.of(),
        d);
  }
}
