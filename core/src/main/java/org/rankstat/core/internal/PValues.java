package org.rankstat.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Approximator;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.Tail;
import org.rankstat.api.UnsupportedModelException;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.internal.exact.Probability;

/** Finds the p-value of scored samples by a method, and says so whenever another one had to run. */
public final class PValues {
  private static final String EXACT = "exact";

  private final ScoreModel model;
  private final @Nullable Tail tail;
  private final TwoSidedRule rule;
  private final List<String> warnings = new ArrayList<>();

  private PValues(ScoreModel model, @Nullable Tail tail, TwoSidedRule rule) {
    this.model = model;
    this.tail = tail;
    this.rule = rule;
  }

  /**
   * The p-value in one tail, or in both by the rule if {@code tail} is null. The approximator runs
   * first, if there is one, then the exact engine, then the fallbacks in turn.
   */
  public static Significance of(
      ScoreModel model,
      @Nullable Tail tail,
      TwoSidedRule rule,
      @Nullable Approximator approximator,
      Supplier<List<Approximator>> fallbacks,
      Function<ScoreModel, NullDistribution> exactDistributions) {
    PValues values = new PValues(model, tail, rule);
    // Where all scores are equal there is nothing to approximate: p is 1.
    if (approximator != null && model.variance() > 0) {
      Optional<Significance> approximate = values.approximate(approximator);
      if (approximate.isPresent()) {
        return approximate.get();
      }
    }
    try {
      return values.exact((ExactDistribution) exactDistributions.apply(model));
    } catch (OutOfReachException outOfReach) {
      return values.fallBack(outOfReach, fallbacks.get());
    }
  }

  private Significance exact(ExactDistribution distribution) {
    ScoredSamples samples = model.samples();
    Probability p;
    if (tail != null) {
      p = distribution.tail(samples, tail);
    } else if (rule == TwoSidedRule.DISTANCE) {
      p = distribution.asFarAs(samples);
    } else {
      // The tails add up to 1 or more, so one that is at most a half is the smaller.
      boolean low = samples.deviation() <= 0;
      p = distribution.tail(samples, low ? Tail.LOWER : Tail.UPPER);
      double logSmaller =
          p.log() <= -LogMath.LN2
              ? p.log()
              : Math.min(p.log(), distribution.tail(samples, low ? Tail.UPPER : Tail.LOWER).log());
      p = new Probability(Math.min(0, logSmaller + LogMath.LN2), p.error(), p.algorithm());
    }
    if (!warnings.isEmpty()) {
      warnings.add("The exact p-value is given instead.");
    }
    return new Significance(
        p.log(), EXACT, p.algorithm(), true, OptionalDouble.empty(), joined(), distribution);
  }

  private Significance fallBack(OutOfReachException outOfReach, List<Approximator> fallbacks) {
    warnings.add(String.valueOf(outOfReach.getMessage()));
    for (Approximator fallback : fallbacks) {
      try {
        Optional<Significance> found = approximate(fallback);
        if (found.isPresent()) {
          return found.get();
        }
      } catch (UnsupportedModelException refusal) {
        warnings.add(
            "The " + fallback.id() + " approximation does not apply: " + refusal.getMessage());
      }
    }
    warnings.add("Use an approximation, such as the saddlepoint.");
    throw new OutOfReachException(String.join(" ", warnings));
  }

  /** Empty, with a warning, where a tail that the p-value rests on is no probability. */
  private Optional<Significance> approximate(Approximator approximator) {
    NullDistribution distribution = approximator.approximate(model);
    double sum = model.samples().scoreSum();
    double deviation = model.samples().deviation();
    boolean byDistance = tail == null && rule == TwoSidedRule.DISTANCE;
    double mirror = sum - 2 * deviation;
    // The tails of a series are judged on the side where the sum lies: the other may pass 1.
    Tail side = tail != null ? tail : deviation <= 0 ? Tail.LOWER : Tail.UPPER;
    double logNear = logTail(distribution, side, sum);
    Tail otherSide = side == Tail.LOWER ? Tail.UPPER : Tail.LOWER;
    if (tail == null && !byDistance && logNear > -LogMath.LN2 && logNear <= 0) {
      logNear = Math.min(logNear, logTail(distribution, otherSide, sum));
    }
    double logFar =
        byDistance ? logTail(distribution, otherSide, mirror) : Double.NEGATIVE_INFINITY;
    if (!(logNear <= 0 && logNear > Double.NEGATIVE_INFINITY && logFar <= 0)) {
      warnings.add(
          "The "
              + approximator.id()
              + " approximation gives a tail outside (0, 1] for these data.");
      return Optional.empty();
    }
    double factor = tail == null && !byDistance ? 2 : 1;
    double logTails = Math.min(0, LogMath.add(logNear, logFar));
    OptionalDouble error = distribution.standardError(Math.exp(logTails));
    if (!warnings.isEmpty()) {
      warnings.add("The " + approximator.id() + " approximation is given instead.");
    }
    return Optional.of(
        new Significance(
            Math.min(0, logTails + Math.log(factor)),
            approximator.id(),
            "",
            false,
            error.isPresent() ? OptionalDouble.of(factor * error.getAsDouble()) : error,
            joined(),
            distribution));
  }

  private static double logTail(NullDistribution distribution, Tail side, double sum) {
    return side == Tail.LOWER ? distribution.logLower(sum) : distribution.logUpper(sum);
  }

  private List<String> joined() {
    return warnings.isEmpty() ? List.of() : List.of(String.join(" ", warnings));
  }
}
