package org.rankstat.core.internal.exact;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.internal.Lazy;

/** Each tail by a {@link Planner} of its own. */
public final class ExactTails extends Tails {
  private static final int MAX_REMEMBERED = 1 << 14;

  private final long range;
  private final Side lower;
  private final Side upper;

  /** Null for consecutive scores, whose two tails are alike. */
  private final @Nullable Urn urn;

  private final long m;
  private final long n;

  /** One tail, as the lower tail of an urn. */
  private static final class Side {
    final Lazy<Planner> planner;
    final Map<Long, Optional<Probability>> known = new ConcurrentHashMap<>();

    Side(Supplier<Planner> planner) {
      this.planner = new Lazy<>(planner);
    }

    Optional<Probability> direct(long excess) {
      Optional<Probability> tail = known.get(excess);
      if (tail == null) {
        tail = planner.get().solve(excess).map(Planner.Answer::tail);
        if (known.size() < MAX_REMEMBERED) {
          known.put(excess, tail);
        }
      }
      return tail;
    }
  }

  private ExactTails(@Nullable Urn urn, long m, long n, WorkBudget budget) {
    this.urn = urn;
    this.m = Math.min(m, n);
    this.n = Math.max(m, n);
    if (urn == null) {
      range = m * n;
      lower = new Side(() -> new Planner(this.m, this.n, budget));
      upper = lower;
    } else {
      range = urn.range();
      lower = new Side(() -> new Planner(urn, budget));
      upper = new Side(() -> new Planner(urn.mirrored(), budget));
    }
  }

  /** The tails of any urn. */
  public static ExactTails of(Urn urn, WorkBudget budget) {
    return new ExactTails(
        urn.isConsecutive() ? null : urn.withFewerDraws(),
        urn.draws,
        urn.total - urn.draws,
        budget);
  }

  /** The tails of m among m + n consecutive scores. */
  public static ExactTails ofConsecutive(long m, long n, WorkBudget budget) {
    return new ExactTails(null, m, n, budget);
  }

  @Override
  public Urn urn() {
    return urn == null ? Urn.consecutive(m, n) : urn;
  }

  @Override
  public long total() {
    return m + n;
  }

  @Override
  BigDecimal meanTimesTotal() {
    return urn == null
        ? BigDecimal.valueOf(range).multiply(BigDecimal.valueOf(5 * total(), 1))
        : new BigDecimal(urn.meanTimesTotal());
  }

  @Override
  long range() {
    return range;
  }

  /** Whether an excess is at most the mean. */
  private boolean isBelowMean(long excess) {
    return urn == null ? 2 * excess <= range : urn.mean().subtract(DD.of(excess)).hi() >= 0;
  }

  @Override
  public Probability atMost(long excess) {
    return tail(lower, upper, excess, isBelowMean(excess));
  }

  @Override
  public Probability atLeast(long excess) {
    long bounded = Math.max(0, excess);
    return tail(upper, lower, range - bounded, !isBelowMean(bounded - 1) || isMean(bounded));
  }

  private boolean isMean(long excess) {
    return urn == null ? 2 * excess == range : urn.mean().subtract(DD.of(excess)).hi() == 0;
  }

  /** A tail past the mean is one less the other tail, unless that would lose digits. */
  private Probability tail(Side side, Side opposite, long excess, boolean shortOfMean) {
    if (excess < 0 || excess >= range) {
      return excess < 0 ? Probability.ZERO : Probability.ONE;
    }
    if (!shortOfMean) {
      Probability complement =
          opposite.direct(range - excess - 1).orElseThrow(this::outOfReach).complement();
      if (complement.isExact()) {
        return complement;
      }
    }
    return side.direct(excess).orElseThrow(this::outOfReach);
  }

  @Override
  public double logMass(long from, long to) {
    return from < to
        ? super.logMass(from, to)
        : from == to ? logMass(from) : Double.NEGATIVE_INFINITY;
  }

  /** ln P(X = excess). */
  double logMass(long excess) {
    if (excess < 0 || excess > range || range == 0) {
      return excess == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    boolean below = isBelowMean(excess);
    long inward = below ? excess : range - excess;
    return (below ? lower : upper)
        .planner
        .get()
        .solve(inward)
        .orElseThrow(this::outOfReach)
        .solution()
        .logMass(inward);
  }

  @Override
  public WholeDistribution whole() {
    if (range >= WholeDistribution.MAX_ROWS) {
      throw new OutOfReachException(
          "The whole distribution of "
              + m
              + " against "
              + n
              + " values has "
              + (range + 1)
              + " rows; the limit is "
              + WholeDistribution.MAX_ROWS
              + ". Use smaller samples, or ask for single values.");
    }
    try {
      return urn == null
          ? WholeDistribution.ofConsecutive(m, n, lower.planner.get())
          : WholeDistribution.of(urn, lower.planner, upper.planner);
    } catch (Work.Declined declined) {
      throw new OutOfReachException(
          "The whole distribution of "
              + m
              + " against "
              + n
              + " values with these ties is out of reach. Use smaller samples, or ask for single values.");
    }
  }

  private OutOfReachException outOfReach() {
    return new OutOfReachException(
        "An exact probability is out of reach for "
            + m
            + " against "
            + n
            + " values with "
            + (urn == null ? m + n : urn.size())
            + " distinct scores.");
  }
}
