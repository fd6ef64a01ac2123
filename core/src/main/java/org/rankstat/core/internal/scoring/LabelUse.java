package org.rankstat.core.internal.scoring;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;

/** Finds out whether a test looks at the labels, which shuffling them would then change. */
public final class LabelUse {
  /** Larger samples of a test of ranks are not scored again; a specimen stands in for them. */
  private static final int MAX_GROUPS = 64;

  /** Of the largest score: far above rounding. */
  private static final double TOLERANCE = 1e-9;

  private LabelUse() {}

  /** Scores samples, unless other labels would get other scores. */
  public static ScoredSamples score(RankStatistic statistic, TieGroups groups, TieRule rule) {
    ScoredSamples scored = new ScoredSamples(statistic, groups, rule);
    ScoredSamples tried =
        groups.size() > MAX_GROUPS && scored.scoresRanks()
            ? scored.specimen().orElse(scored)
            : scored;
    for (boolean lowest : new boolean[] {true, false}) {
      double[] others = statistic.rankScheme().scores(separated(tried.groups(), lowest), rule);
      if (others.length != tried.size() || differ(others.length, i -> others[i], tried::score)) {
        throw new InputException(
            "The scores of test "
                + statistic.id()
                + " change when the labels are shuffled, so a p-value from fixed scores would be wrong."
                + " Write it as a PermutationStatistic, which is computed anew for every labelling.");
      }
    }
    return scored;
  }

  /** What to say of a test whose {@code prepare} made these samples, if it used their labels. */
  public static Optional<String> inPreparing(
      RankStatistic statistic, TieGroups given, TieGroups prepared) {
    boolean used =
        !prepared.equals(given)
            && Stream.of(true, false)
                .anyMatch(lowest -> preparesOthers(statistic, separated(given, lowest), prepared));
    return used
        ? Optional.of(
            "This test ranks values that it derives from each sample, as by centring it. Its p-value is"
                + " for shuffling those values, so even an exact one is only approximate for the"
                + " original data, most of all in small or skewed samples.")
        : Optional.empty();
  }

  private static boolean preparesOthers(
      RankStatistic statistic, TieGroups relabelled, TieGroups prepared) {
    try {
      TieGroups other = statistic.prepare(relabelled);
      return other.size() != prepared.size()
          || differ(other.size(), other::value, prepared::value)
          || IntStream.range(0, other.size()).anyMatch(i -> other.count(i) != prepared.count(i));
    } catch (IllegalArgumentException refusesTheseLabels) {
      return true;
    }
  }

  private static boolean differ(int size, IntToDoubleFunction a, IntToDoubleFunction b) {
    double largest = 0;
    double gap = 0;
    for (int i = 0; i < size; i++) {
      if (a.applyAsDouble(i) != b.applyAsDouble(i)) {
        gap = Math.max(gap, Math.abs(a.applyAsDouble(i) - b.applyAsDouble(i)));
      }
      double own = Math.abs(b.applyAsDouble(i));
      largest = own > largest && Double.isFinite(own) ? own : largest;
    }
    return !(gap <= TOLERANCE * largest);
  }

  /** The same values, with the lowest or else the highest as x. */
  private static TieGroups separated(TieGroups groups, boolean lowest) {
    TieGroups.Builder relabelled = TieGroups.builder(groups.size());
    long left = lowest ? groups.m() : groups.n();
    for (int group = 0; group < groups.size(); group++) {
      long first = Math.min(left, groups.count(group));
      long second = groups.count(group) - first;
      relabelled.add(groups.value(group), lowest ? first : second, lowest ? second : first);
      left -= first;
    }
    return relabelled.build();
  }
}
