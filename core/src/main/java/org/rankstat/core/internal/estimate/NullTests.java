package org.rankstat.core.internal.estimate;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.internal.distribution.ExactDistribution;
import org.rankstat.core.internal.distribution.SharedDistributions;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.core.internal.scoring.ScoredSamples;
import org.rankstat.core.internal.significance.PValues;
import org.rankstat.core.internal.significance.Significance;
import org.rankstat.exact.numerics.WorkBudget;

/** The test that was run, ready to be run again on moved samples. Serves one estimate. */
public final class NullTests {
  /** Past so many, the gaps of one interval are sure to spend the budget in vain. */
  private static final int MAX_TIED_GROUPS = 8_000_000;

  private final RankStatistic statistic;
  private final TieRule ties;
  private final ScoreModel tested;
  private final Significance significance;
  private final Function<ScoreModel, NullDistribution> exact;

  /** Neighbouring gaps mostly have the same ties. */
  private final SharedDistributions ofGaps;

  private @Nullable ScoreModel first;

  /**
   * Some seconds' worth, for all the gaps of tied samples: each can cost far more than the test.
   */
  private final WorkBudget budget = new WorkBudget(6e9, 2e9);

  /** A test with its model, its p-value, and its source of exact distributions. */
  public NullTests(
      RankStatistic statistic,
      TieRule ties,
      ScoreModel tested,
      Significance significance,
      Function<ScoreModel, NullDistribution> exact) {
    this.statistic = statistic;
    this.ties = ties;
    this.tested = tested;
    this.significance = significance;
    this.exact = exact;
    ofGaps = new SharedDistributions(statistic, 1, model -> ExactDistribution.of(model, budget));
  }

  /** Whether the test's own p-value was exact. */
  boolean wasExact() {
    return significance.exact();
  }

  /** The tail of the score sum that says the parameter is too small, or else too large. */
  Tail tail(boolean tooSmall) {
    return (statistic.greaterTail() == Tail.UPPER) == tooSmall ? Tail.UPPER : Tail.LOWER;
  }

  ScoreModel model(TieGroups samples) {
    return new ScoreModel(statistic, new ScoredSamples(statistic, samples, ties));
  }

  /** The model before any crossing. */
  ScoreModel first(Parameter parameter) {
    if (first == null) {
      first = model(parameter.arranged(Gap.FIRST));
    }
    return first;
  }

  /** A model with the mean and variance that all gaps share; if untied, their distribution too. */
  ScoreModel typical(Parameter parameter) {
    return tested.samples().groups().hasTies() ? first(parameter) : tested;
  }

  /** The exact distribution of a model, reusing the work of the test where that is the same. */
  NullDistribution distribution(ScoreModel model) {
    if (model.samples().groups().hasTies()) {
      if (model.samples().groups().size() > MAX_TIED_GROUPS) {
        throw new OutOfReachException("The samples have too many distinct values.");
      }
      // Never shared in a batch, so that what the budget allows does not depend on other columns.
      return ofGaps.apply(model);
    }
    return model.equals(tested) ? significance.distribution() : exact.apply(model);
  }

  /**
   * The logarithm of the exact one-sided p-value of a model's own samples.
   *
   * @throws OutOfReachException if there is none, or only a bound
   */
  double logP(ScoreModel model, Tail tail) {
    Significance found =
        PValues.of(model, tail, TwoSidedRule.DOUBLED, null, List::of, this::distribution);
    if (!found.exact()) {
      throw new OutOfReachException(String.join(" ", found.warnings()));
    }
    return found.logP();
  }
}
