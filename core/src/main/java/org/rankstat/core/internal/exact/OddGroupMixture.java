package org.rankstat.core.internal.exact;

import java.util.Optional;
import org.rankstat.core.OutOfReachException;

/**
 * For a few draws with an {@link OddGroup}: the number drawn from that group is hypergeometric, and
 * given it, the others make an urn on their own lattice.
 */
final class OddGroupMixture {
  /** Each possible number costs a whole solution. */
  private static final int MAX_DRAWS = 30;

  /** Up to here, the number of samples fits in a double. */
  private static final long MAX_TOTAL = 1L << 33;

  private OddGroupMixture() {}

  static Optional<Solution> solve(Urn urn, OddGroup odd, long excess, WorkBudget budget) {
    if (urn.draws > MAX_DRAWS || urn.total > MAX_TOTAL) {
      return Optional.empty();
    }
    Urn others = odd.others(urn);
    try {
      Probability tail = atMost(urn, odd, others, excess, budget);
      return Optional.of(x -> x == excess ? tail : atMost(urn, odd, others, x, budget));
    } catch (OutOfReachException stillTooLarge) {
      return Optional.empty();
    }
  }

  private static Probability atMost(
      Urn urn, OddGroup odd, Urn others, long excess, WorkBudget budget) {
    long count = urn.counts[odd.group()];
    double[] oddWays = Choices.ways(count, urn.draws).weights();
    double[] otherWays = Choices.ways(others.total, urn.draws).weights();
    double logSamples = urn.logSamples();
    Probability sum = Probability.ZERO;
    for (int taken = (int) Math.max(0, urn.draws - others.total); taken < oddWays.length; taken++) {
      int rest = (int) urn.draws - taken;
      Urn given = new Urn(others.scores, others.counts, rest);
      long room = urn.minSum() + excess - taken * urn.scores[odd.group()] - rest * odd.origin(urn);
      Probability tail =
          ExactTails.of(given, budget).atMost(Math.floorDiv(room, odd.step()) - given.minSum());
      double logChance = Math.log(oddWays[taken]) + Math.log(otherWays[rest]) - logSamples;
      sum =
          sum.plus(new Probability(tail.log() + logChance, tail.error() + 1e-12, tail.algorithm()));
    }
    return sum;
  }
}
