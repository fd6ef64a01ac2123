package org.rankstat.analysis;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.options.Numbers;
import org.rankstat.options.Words;

/**
 * How an analysis tests its samples: the user's options, checked, with the defaults filled in.
 *
 * @param confidence empty for no estimate
 * @param many whether the results form a list, with adjusted p-values
 */
public record TestSettings(
    Alternative alternative,
    TwoSidedRule twoSided,
    TieRule ties,
    double shift,
    OptionalInt digits,
    boolean centered,
    OptionalDouble confidence,
    Adjust adjust,
    boolean explain,
    boolean many) {

  private static final double DEFAULT_CONFIDENCE = 0.95;

  /** Seventeen significant digits tell all doubles apart. */
  private static final int MAX_DIGITS = 17;

  /** The adjustments for many tests, by the names that users type. */
  public enum Adjust {
    BH("Benjamini-Hochberg"),
    HOLM("Holm"),
    BONFERRONI("Bonferroni"),
    NONE("none");

    private final String title;

    Adjust(String title) {
      this.title = title;
    }

    /** The name in print. */
    public String title() {
      return title;
    }
  }

  private enum Center {
    NONE,
    MEDIAN
  }

  static TestSettings of(AnalysisOptions given) {
    TestSettings settings =
        new TestSettings(
            choice(given.alternative, Alternative.TWO_SIDED, given.name("alternative")),
            choice(given.twoSided, TwoSidedRule.DOUBLED, given.name("two-sided")),
            choice(given.ties, TieRule.MID_RANKS, given.name("ties")),
            shift(given),
            digits(given),
            choice(given.center, Center.NONE, given.name("center")) == Center.MEDIAN,
            confidence(given),
            choice(given.adjust, Adjust.BH, given.name("adjust")),
            given.explain,
            given.many());
    settings.refuseConflicts(given);
    return settings;
  }

  RankTest configure(RankStatistic statistic, Method method) {
    RankTest test =
        RankTest.of(statistic)
            .withMethod(method)
            .withAlternative(alternative)
            .withTwoSided(twoSided)
            .withTies(ties)
            .withShift(shift)
            .droppingMissing();
    test = digits.isPresent() ? test.withDigits(digits.getAsInt()) : test;
    test = centered ? test.centeredOnMedians() : test;
    return confidence.isPresent() ? test.withConfidence(confidence.getAsDouble()) : test;
  }

  private void refuseConflicts(AnalysisOptions given) {
    if (explain && many) {
      throw new InputException(
          given.name("explain")
              + " shows the working of one test. Name one column in "
              + given.name("value")
              + ", without "
              + given.name("by")
              + ".");
    }
    if (centered && shift != 0) {
      throw new InputException(
          given.name("center") + " would undo " + given.name("shift") + ". Leave one of them out.");
    }
  }

  private static <E extends Enum<E>> E choice(@Nullable String word, E usual, String option) {
    return word == null ? usual : Words.parse(usual.getDeclaringClass(), word, option);
  }

  private static double shift(AnalysisOptions given) {
    double shift = given.shift == null ? 0 : given.shift;
    if (!Double.isFinite(shift)) {
      throw new InputException(
          given.name("shift") + " must be a finite number, not " + Numbers.full(shift) + ".");
    }
    return shift;
  }

  private static OptionalInt digits(AnalysisOptions given) {
    if (given.digits == null) {
      return OptionalInt.empty();
    }
    if (given.digits < 1 || given.digits > MAX_DIGITS) {
      throw new InputException(
          given.name("digits")
              + " must be from 1 to "
              + MAX_DIGITS
              + ", not "
              + given.digits
              + ".");
    }
    return OptionalInt.of(given.digits);
  }

  private static OptionalDouble confidence(AnalysisOptions given) {
    String text = given.confidence;
    if (text == null) {
      return given.many() ? OptionalDouble.empty() : OptionalDouble.of(DEFAULT_CONFIDENCE);
    }
    if (text.equalsIgnoreCase("none")) {
      return OptionalDouble.empty();
    }
    String refusal =
        given.name("confidence")
            + " cannot be '"
            + text
            + "'. Give a level between 0 and 1, such as 0.95, or none.";
    double level;
    try {
      level = new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(refusal, e);
    }
    if (level <= 0 || level >= 1) {
      throw new InputException(refusal);
    }
    return OptionalDouble.of(level);
  }
}
