package org.rankstat.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.Explanation;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.internal.PValues;
import org.rankstat.core.internal.ScoreModel;
import org.rankstat.core.internal.ScoredSamples;
import org.rankstat.core.internal.Significance;
import org.rankstat.core.internal.Working;

/**
 * A rank test with its settings. It is immutable and thread-safe: each {@code with} method returns
 * a copy. By default it is two-sided by the doubled rule, uses mid-ranks, is exact where that is in
 * reach, and makes no estimate.
 *
 * <p>Arrays passed in are never changed. When its thread is interrupted, a long call ends with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class RankTest {
  static final String CONSTANT =
      "The values are constant, or all have the same score, so the test cannot tell the samples"
          + " apart.";

  private final RankStatistic statistic;
  private final Settings settings;

  private RankTest(RankStatistic statistic, Settings settings) {
    this.statistic = statistic;
    this.settings = settings;
  }

  /** The test of a statistic, with default settings. */
  public static RankTest of(RankStatistic statistic) {
    return new RankTest(statistic, new Settings());
  }

  private RankTest with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new RankTest(statistic, copy);
  }

  /** Sets the alternative hypothesis. */
  public RankTest withAlternative(Alternative alternative) {
    return with(s -> s.alternative = alternative);
  }

  /** Sets how two tails make one p-value. */
  public RankTest withTwoSided(TwoSidedRule rule) {
    return with(s -> s.twoSided = rule);
  }

  /** Sets how tied values are scored. */
  public RankTest withTies(TieRule rule) {
    return with(s -> s.ties = rule);
  }

  /** Sets how the p-value is found. */
  public RankTest withMethod(Method method) {
    return with(s -> s.method = method);
  }

  /** Drops and counts NaN values, which are otherwise an error. */
  public RankTest droppingMissing() {
    return with(s -> s.dropMissing = true);
  }

  /** Subtracts a shift from x, as decimals, so that 0.4 − 0.1 ties with 0.3. */
  public RankTest withShift(double shift) {
    return with(s -> s.shift = shift);
  }

  /** Rounds the values to so many significant digits before ranking. */
  public RankTest withDigits(int digits) {
    return with(s -> s.digits = digits);
  }

  /**
   * Subtracts from each sample its median. The p-value is then not exact for the original
   * hypothesis.
   */
  public RankTest centeredOnMedians() {
    return with(s -> s.center = true);
  }

  /** Asks for the estimate, with an interval at a level between 0 and 1, if the test has one. */
  public RankTest withConfidence(double level) {
    return with(s -> s.confidence = level);
  }

  /** Tests x against y. */
  public TestResult test(double[] x, double[] y) {
    return test(Sample.of(x), Sample.of(y));
  }

  /** Tests x against y. */
  public TestResult test(Sample x, Sample y) {
    return test(x, y, ExactDistributions::of);
  }

  TestResult test(Sample x, Sample y, Function<ScoreModel, NullDistribution> exact) {
    return test(x.pooledWith(y), x.missing() + y.missing());
  }

  /** The working of the test of x against y, as one would do it by hand. */
  public Explanation explain(Sample x, Sample y) {
    return explain(x.pooledWith(y));
  }

  /** The working of the test of samples that are already pooled. */
  public Explanation explain(TieGroups samples) {
    ScoreModel model =
        new ScoreModel(
            statistic, new ScoredSamples(statistic, statistic.prepare(samples), settings.ties));
    return Working.of(statistic, model, settings.alternative, tail());
  }

  RankStatistic statistic() {
    return statistic;
  }

  /** Tests samples that are already pooled. */
  public TestResult test(TieGroups samples) {
    return test(samples, 0);
  }

  private TestResult test(TieGroups samples, long dropped) {
    ScoreModel model =
        new ScoreModel(
            statistic, new ScoredSamples(statistic, statistic.prepare(samples), settings.ties));
    Significance significance =
        PValues.of(
            model,
            tail(),
            settings.twoSided,
            settings.method.approximator(),
            settings.method.fallbacks(),
            ExactDistributions::of);
    List<String> warnings = new ArrayList<>(significance.warnings());
    warnings.addAll(statistic.warnings(samples));
    return new TestResult(
        statistic,
        settings,
        model,
        significance,
        dropped,
        statistic.effects(samples),
        null,
        warnings);
  }

  private @Nullable Tail tail() {
    Tail greater = statistic.greaterTail();
    return switch (settings.alternative) {
      case TWO_SIDED -> null;
      case GREATER -> greater;
      case LESS -> greater == Tail.UPPER ? Tail.LOWER : Tail.UPPER;
    };
  }
}
