package org.rankstat.core.internal.significance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Approximator;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.Tail;
import org.rankstat.api.UnsupportedModelException;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.internal.distribution.ExactDistribution;
import org.rankstat.core.internal.distribution.NearTies;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.exact.model.Probability;
import org.rankstat.exact.numerics.LogMath;

/** Finds the p-value of scored samples by a method, and says so whenever another one had to run. */
public final class PValues {
  private static final String EXACT = "exact";

  // A simulation is cheap within either limit: each draw visits the values, or else their counts.
  private static final int MAX_SIMULATED_VALUES = 5000;
  private static final int MAX_SIMULATED_SCORES = 80;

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
      values.warnOfNoProbability(approximator);
    }
    try {
      return values.exact((ExactDistribution) exactDistributions.apply(model));
    } catch (OutOfReachException outOfReach) {
      return values.fallBack(outOfReach, fallbacks.get());
    }
  }

  private Significance exact(ExactDistribution distribution) {
    boolean doubled = tail == null && rule == TwoSidedRule.DOUBLED;
    Tail side = doubled ? smallerTail(distribution) : tail;
    Probability p = distribution.beyond(model.samples(), side);
    double doubtful = new NearTies(model).doubtfulShare(distribution, side, p);
    double logWhole = p.log() + (doubled ? LogMath.LN2 : 0);
    double logP = Math.min(0, logWhole);
    double logLeast = Math.min(0, logWhole + Math.log1p(-doubtful));
    boolean certain = NearTies.isNegligible(logP - logLeast, logP);
    if (!warnings.isEmpty()) {
      warnings.add(certain ? "The exact p-value is given instead." : "A bound is given instead.");
    }
    if (!certain) {
      warnings.add(doubt(Math.exp(logLeast - logP)));
    }
    return new Significance(
        logP, EXACT, p.algorithm(), certain, OptionalDouble.empty(), joined(), distribution);
  }

  /** The tails add up to 1 or more, so one that is at most a half is the smaller. */
  private Tail smallerTail(ExactDistribution distribution) {
    Tail far = nearSide() == Tail.LOWER ? Tail.UPPER : Tail.LOWER;
    double logNear = distribution.beyond(model.samples(), nearSide()).log();
    return logNear <= -LogMath.LN2 || logNear <= distribution.beyond(model.samples(), far).log()
        ? nearSide()
        : far;
  }

  private String doubt(double leastShare) {
    return "This p-value is an upper bound, and not exact: the true one may be up to "
        + new BigDecimal(100 * (1 - leastShare))
            .round(new MathContext(2, RoundingMode.UP))
            .toPlainString()
        + "% smaller. Other score sums lie so close to the observed one that doubles cannot tell them apart, and they count as equal to it."
        + (model.samples().scoresRanks()
            ? ""
            : " Check for extreme values, round the data, or use a test of ranks.");
  }

  private Significance fallBack(OutOfReachException outOfReach, List<Approximator> fallbacks) {
    warnings.add(String.valueOf(outOfReach.getMessage()));
    for (int i = 0; i < fallbacks.size(); i++) {
      Approximator fallback = fallbacks.get(i);
      try {
        Optional<Significance> found = approximate(fallback);
        if (found.isPresent()) {
          return announced(orSimulated(found.get(), fallbacks.subList(i + 1, fallbacks.size())));
        }
        warnOfNoProbability(fallback);
      } catch (UnsupportedModelException refusal) {
        warnOf(fallback, refusal);
      }
    }
    warnings.add(
        fallbacks.isEmpty()
            ? "Use an approximation, such as the saddlepoint (in Java, from rankstat-approximations)."
            : "No approximation is left to try.");
    throw new OutOfReachException(String.join(" ", warnings));
  }

  /** A value that comes with warnings gives way to a simulated one without, if that is cheap. */
  private Significance orSimulated(Significance found, List<Approximator> others) {
    boolean cheap =
        model.m() + model.n() <= MAX_SIMULATED_VALUES
            || model.scores().size() <= MAX_SIMULATED_SCORES;
    if (found.warnings().isEmpty() || !cheap) {
      return found;
    }
    for (Approximator other : others) {
      try {
        Optional<Significance> simulated =
            approximate(other).filter(p -> p.standardError().isPresent() && p.warnings().isEmpty());
        if (simulated.isPresent()) {
          warnings.addAll(found.warnings());
          return simulated.get();
        }
      } catch (UnsupportedModelException refusal) {
        warnOf(other, refusal);
      }
    }
    return found;
  }

  private void warnOf(Approximator approximator, UnsupportedModelException refusal) {
    warnings.add(
        "The " + approximator.id() + " approximation does not apply: " + refusal.getMessage());
  }

  private void warnOfNoProbability(Approximator approximator) {
    warnings.add(
        "The " + approximator.id() + " approximation gives a tail outside (0, 1] for these data.");
  }

  /** Says, before a value's own warnings, why its method ran if it was not the one asked for. */
  private Significance announced(Significance found) {
    warnings.add("The " + found.method() + " approximation is given instead.");
    return new Significance(
        found.logP(),
        found.method(),
        found.algorithm(),
        found.exact(),
        found.standardError(),
        Stream.concat(joined().stream(), found.warnings().stream()).toList(),
        found.distribution());
  }

  /** Empty where a tail that the p-value rests on is no probability. */
  private Optional<Significance> approximate(Approximator approximator) {
    NullDistribution distribution = approximator.approximate(model);
    double sum = model.samples().scoreSum();
    double deviation = model.samples().deviation();
    boolean byDistance = tail == null && rule == TwoSidedRule.DISTANCE;
    double mirror = sum - 2 * deviation;
    // The tails of a series are judged on the side where the sum lies: the other may pass 1.
    Tail side = nearSide();
    double logNear = logTail(distribution, side, sum);
    Tail otherSide = side == Tail.LOWER ? Tail.UPPER : Tail.LOWER;
    if (tail == null && !byDistance && logNear > -LogMath.LN2 && logNear <= 0) {
      logNear = Math.min(logNear, logTail(distribution, otherSide, sum));
    }
    double logFar =
        byDistance ? logTail(distribution, otherSide, mirror) : Double.NEGATIVE_INFINITY;
    if (!(logNear <= 0 && logNear > Double.NEGATIVE_INFINITY && logFar <= 0)) {
      return Optional.empty();
    }
    double factor = tail == null && !byDistance ? 2 : 1;
    double logTails = Math.min(0, LogMath.add(logNear, logFar));
    OptionalDouble error = distribution.standardError(Math.exp(logTails));
    return Optional.of(
        new Significance(
            Math.min(0, logTails + Math.log(factor)),
            approximator.id(),
            "",
            false,
            error.isPresent() ? OptionalDouble.of(factor * error.getAsDouble()) : error,
            logFar > logNear
                ? distribution.warnings(otherSide, mirror)
                : distribution.warnings(side, sum),
            distribution));
  }

  /** The tail asked for, or else the side of the mean on which the sum lies. */
  private Tail nearSide() {
    return tail != null ? tail : model.samples().deviation() <= 0 ? Tail.LOWER : Tail.UPPER;
  }

  private static double logTail(NullDistribution distribution, Tail side, double sum) {
    return side == Tail.LOWER ? distribution.logLower(sum) : distribution.logUpper(sum);
  }

  private List<String> joined() {
    return warnings.isEmpty() ? List.of() : List.of(String.join(" ", warnings));
  }
}
