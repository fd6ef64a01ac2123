package org.rankstat.core.internal.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.rankstat.core.internal.LogMath;

/** Both tails of the excess. Thread-safe; an answer never depends on earlier questions. */
public abstract class Tails {
  /** Scores with no pattern leave only counting, which takes so many large groups at most. */
  private static final int MAX_SCATTERED_GROUPS = 12;

  Tails() {}

  /** The tails of an urn whose scores were rounded to a lattice far finer than their gaps. */
  public static Tails ofScattered(Urn urn, WorkBudget budget) {
    return urn.size() <= MAX_SCATTERED_GROUPS && !SubsetSums.split(urn).isAffordable()
        ? ExactTails.of(urn, budget)
        : new ListedTails(urn);
  }

  /** An urn with this distribution. */
  public abstract Urn urn();

  /** The number of observations. */
  public abstract long total();

  abstract long range();

  /** The mean excess times {@link #total}. */
  abstract BigDecimal meanTimesTotal();

  /** P(X ≤ excess). */
  public abstract Probability atMost(long excess);

  /** P(X ≥ excess). */
  public abstract Probability atLeast(long excess);

  /** Every tail and mass. */
  public abstract WholeDistribution whole();

  /** P(|X − mean| ≥ |excess − mean| − slack), with both ends found without rounding. */
  public final Probability asFarAs(long excess, double slack) {
    BigDecimal total = BigDecimal.valueOf(total());
    BigDecimal centre = meanTimesTotal();
    BigDecimal distance =
        BigDecimal.valueOf(excess)
            .multiply(total)
            .subtract(centre)
            .abs()
            .subtract(new BigDecimal(slack).multiply(total));
    if (distance.signum() <= 0) {
      return Probability.ONE;
    }
    BigDecimal low = centre.subtract(distance).divide(total, 0, RoundingMode.FLOOR);
    BigDecimal high = centre.add(distance).divide(total, 0, RoundingMode.CEILING);
    return atMost(low.max(BigDecimal.valueOf(-1)).longValue())
        .plus(atLeast(high.min(BigDecimal.valueOf(range() + 1)).longValue()));
  }

  /** ln P(from ≤ X ≤ to), to within the error of the smaller tail there. */
  public double logMass(long from, long to) {
    Probability below = atMost(to);
    return below.log() <= -LogMath.LN2
        ? LogMath.subtract(below.log(), atMost(from - 1).log())
        : LogMath.subtract(atLeast(from).log(), atLeast(to + 1).log());
  }
}
