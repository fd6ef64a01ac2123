package org.rankstat.core.internal;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.Scores;
import org.rankstat.core.internal.exact.ExactTails;
import org.rankstat.core.internal.exact.Probability;
import org.rankstat.core.internal.exact.Urn;
import org.rankstat.core.internal.exact.WorkBudget;

/**
 * A few real scores held by many observations, rounded to a lattice so fine that no sum moves by
 * more than half the tolerance within which sums count as equal.
 */
final class RoundedLevels {
  private static final int MAX_LEVELS = 12;

  private final ExactTails tails;
  private final DD mean;
  private final double unit;

  private RoundedLevels(Urn urn, double unit, WorkBudget budget) {
    tails = ExactTails.of(urn, budget);
    mean = urn.mean();
    this.unit = unit;
  }

  /** The rounded model, if its scores are few and such a lattice fits in whole numbers. */
  static Optional<RoundedLevels> of(
      Scores scores, long m, long n, double tolerance, WorkBudget budget) {
    int size = scores.size();
    if (size < 2 || size > MAX_LEVELS) {
      return Optional.empty();
    }
    double span = scores.score(size - 1) - scores.score(0);
    // Two levels lie on a lattice as they are.
    double unit = size == 2 ? span : span * Math.max(0x1p-52, (double) (m + n) * 0x1p-62);
    long[] steps = new long[size];
    long[] counts = new long[size];
    long largest = 0;
    for (int i = 0; i < size; i++) {
      steps[i] = Math.round((scores.score(i) - scores.score(0)) / unit);
      counts[i] = scores.count(i);
      largest = Math.max(largest, counts[i]);
      if (i > 0 && steps[i] == steps[i - 1]) {
        return Optional.empty();
      }
    }
    // The counts drawn are off their means by at most twice this in all, each step by about a unit.
    double movable = (double) Math.min(Math.min(m, n), m + n - largest);
    boolean fineEnough = size == 2 || 4 * movable * unit <= tolerance;
    return fineEnough
        ? Optional.of(new RoundedLevels(new Urn(steps, counts, m), unit, budget))
        : Optional.empty();
  }

  /** The chance that the score sum less its mean, times a sign, is at most a limit. */
  Probability chance(double limit, int sign) {
    DD edge = mean.add(Math.max(-0x1p62, Math.min(0x1p62, sign * limit / unit)));
    return sign > 0
        ? tails.atMost(edge.floor().longValue())
        : tails.atLeast(edge.ceil().longValue());
  }
}
