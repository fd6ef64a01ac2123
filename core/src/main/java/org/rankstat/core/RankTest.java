package org.rankstat.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.Aspect;
import org.rankstat.api.Estimate;
import org.rankstat.api.Estimator;
import org.rankstat.api.Explanation;
import org.rankstat.api.InputException;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.internal.estimate.Inversion;
import org.rankstat.core.internal.estimate.NullTests;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.core.internal.scoring.ScoredSamples;
import org.rankstat.core.internal.significance.PValues;
import org.rankstat.core.internal.significance.Significance;
import org.rankstat.core.internal.significance.Working;
import org.rankstat.exact.numerics.Interruption;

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

  private static final int MAX_DIGITS = 17;
  private static final int MAX_PLACES = 300;

  private final RankStatistic statistic;
  private final Settings settings;

  private RankTest(RankStatistic statistic, Settings settings) {
    this.statistic = statistic;
    this.settings = settings;
  }

  /** The test of a statistic, with default settings. */
  public static RankTest of(RankStatistic statistic) {
    return new RankTest(Objects.requireNonNull(statistic, "statistic"), new Settings());
  }

  private RankTest with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new RankTest(statistic, copy);
  }

  /** Sets the alternative hypothesis. */
  public RankTest withAlternative(Alternative alternative) {
    return with(s -> s.alternative = Objects.requireNonNull(alternative, "alternative"));
  }

  /** Sets how two tails make one p-value. */
  public RankTest withTwoSided(TwoSidedRule rule) {
    return with(s -> s.twoSided = Objects.requireNonNull(rule, "rule"));
  }

  /** Sets how tied values are scored. */
  public RankTest withTies(TieRule rule) {
    return with(s -> s.ties = Objects.requireNonNull(rule, "rule"));
  }

  /** Sets how the p-value is found. */
  public RankTest withMethod(Method method) {
    return with(s -> s.method = Objects.requireNonNull(method, "method"));
  }

  /** Drops and counts NaN values, which are otherwise an error. */
  public RankTest droppingMissing() {
    return with(s -> s.dropMissing = true);
  }

  /** Subtracts a shift from x, as decimals, so that 0.4 − 0.1 ties with 0.3. */
  public RankTest withShift(double shift) {
    if (!Double.isFinite(shift)) {
      throw new InputException("The shift must be a finite number, not " + shift + ".");
    }
    return with(s -> s.shift = shift);
  }

  /**
   * Rounds the values to so many significant digits, from 1 to 17, before any centring or shift. A
   * half goes to the even digit.
   */
  public RankTest withDigits(int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new InputException(
          "The number of significant digits must be from 1 to "
              + MAX_DIGITS
              + ", not "
              + digits
              + ".");
    }
    return with(s -> s.digits = digits);
  }

  /**
   * Rounds the values to so many decimal places, from −300 to 300, before any other step. A half
   * goes to the even digit.
   */
  public RankTest withDecimalPlaces(int places) {
    if (Math.abs((long) places) > MAX_PLACES) {
      throw new InputException(
          "The number of decimal places must be from -"
              + MAX_PLACES
              + " to "
              + MAX_PLACES
              + ", not "
              + places
              + ".");
    }
    return with(s -> s.places = places);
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
    if (!(level > 0 && level < 1)) {
      throw new InputException(
          "The confidence level must lie between 0 and 1, such as 0.95, not " + level + ".");
    }
    return with(s -> s.confidence = level);
  }

  /**
   * Tests x against y.
   *
   * @throws InputException if a sample is empty, or holds NaN that may not be dropped
   * @throws OutOfReachException if {@link Method#exact()} was asked for in vain
   */
  public TestResult test(double[] x, double[] y) {
    return test(Sample.view(x), Sample.view(y));
  }

  /** Tests x against y, either of which may be a frequency table. */
  public TestResult test(Sample x, Sample y) {
    return test(PreparedSamples.of(x, y, settings), ExactDistributions::of);
  }

  /** Tests samples that are already pooled. */
  public TestResult test(TieGroups samples) {
    return test(PreparedSamples.of(samples, settings), ExactDistributions::of);
  }

  TestResult test(SamplePair pair, Function<ScoreModel, NullDistribution> exact) {
    return test(pair.prepared(settings), exact);
  }

  private TestResult test(PreparedSamples samples, Function<ScoreModel, NullDistribution> exact) {
    ScoreModel model = model(samples);
    Significance significance =
        PValues.of(
            model,
            tail(),
            settings.twoSided,
            settings.method.approximator(),
            settings.method.fallbacks(),
            exact);
    List<String> warnings = new ArrayList<>(samples.warnings());
    if (model.variance() == 0) {
      warnings.add(CONSTANT);
    }
    warnings.addAll(significance.warnings());
    warnings.addAll(statistic.warnings(samples.tested()));
    Estimate estimate =
        settings.confidence == 0
            ? null
            : estimate(
                samples,
                new NullTests(statistic, settings.ties, model, significance, exact),
                warnings);
    if (estimate != null && significance.logP() <= Math.log1p(-settings.confidence)) {
      endAtNoEffect(estimate).ifPresent(warnings::add);
    }
    return new TestResult(
        statistic,
        settings,
        model,
        significance,
        samples.dropped(),
        statistic.effects(samples.tested()),
        estimate,
        warnings);
  }

  private @Nullable Estimate estimate(
      PreparedSamples samples, NullTests tests, List<String> warnings) {
    Optional<Estimator> estimator = statistic.estimator();
    if (estimator.isEmpty()) {
      return null;
    }
    Inversion request =
        new Inversion(
            statistic.aspect() == Aspect.LOCATION ? samples.unshifted() : samples.tested(),
            settings.alternative,
            settings.confidence,
            settings.method.approximator() != null,
            tests);
    try {
      Estimate estimate = estimator.get().estimate(request);
      warnings.addAll(estimate.warnings());
      return estimate;
    } catch (InputException reason) {
      warnings.add("There is no estimate: " + reason.getMessage());
      return null;
    }
  }

  /** An interval that includes the value which the test has just rejected looks like a mistake. */
  private Optional<String> endAtNoEffect(Estimate estimate) {
    double rejected = statistic.aspect() == Aspect.LOCATION ? settings.shift : 1;
    if (estimate.lower() != rejected && estimate.upper() != rejected) {
      return Optional.empty();
    }
    String value = BigDecimal.valueOf(rejected).stripTrailingZeros().toPlainString();
    return Optional.of(
        "The interval ends at "
            + value
            + " although p is small. Many values of x tie with values of y there, and an interval includes its ends: the test rejects "
            + value
            + " itself, but "
            + (estimate.lower() == estimate.upper()
                ? "the data are too coarse to show how large the effect is."
                : "not the values just inside it."));
  }

  /** The working of the test of x against y, as one would do it by hand. */
  public Explanation explain(Sample x, Sample y) {
    return explain(PreparedSamples.of(x, y, settings));
  }

  /** The working of the test of samples that are already pooled. */
  public Explanation explain(TieGroups samples) {
    return explain(PreparedSamples.of(samples, settings));
  }

  private Explanation explain(PreparedSamples samples) {
    return Working.of(statistic, model(samples), settings.alternative, tail());
  }

  RankStatistic statistic() {
    return statistic;
  }

  private ScoreModel model(PreparedSamples samples) {
    Interruption.check();
    TieGroups ranked = statistic.prepare(samples.tested());
    return new ScoreModel(statistic, new ScoredSamples(statistic, ranked, settings.ties));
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
