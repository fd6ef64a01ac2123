package org.rankstat.exact.internal.reduction;

import java.util.Optional;
import org.rankstat.exact.internal.counting.Choices;
import org.rankstat.exact.internal.planning.Problem;
import org.rankstat.exact.internal.planning.Problem.Scope;
import org.rankstat.exact.internal.planning.Solver;
import org.rankstat.exact.internal.planning.SolverPlan;
import org.rankstat.exact.model.OddGroup;
import org.rankstat.exact.model.Probability;
import org.rankstat.exact.model.Urn;

/**
 * For a few draws with an {@link OddGroup}: the number drawn from that group is hypergeometric, and
 * given it, the others make an urn on their own lattice.
 */
public final class OddGroupMixture {
  /** Each possible number costs a whole solution. */
  private static final int MAX_DRAWS = 30;

  /** Up to here, the number of samples fits in a double. */
  private static final long MAX_TOTAL = 1L << 33;

  private OddGroupMixture() {}

  /** As a {@link Solver}. */
  public static Optional<SolverPlan> plan(Problem problem, double toBeat) {
    if (problem.scope != Scope.POINT
        || !(problem.model instanceof Urn urn)
        || urn.draws > MAX_DRAWS
        || urn.total > MAX_TOTAL) {
      return Optional.empty();
    }
    // What the smaller urns will cost is not known, so it goes last.
    return urn.oddGroup()
        .map(odd -> SolverPlan.of(problem.limit, work -> excess -> atMost(problem, odd, excess)));
  }

  private static Probability atMost(Problem problem, OddGroup odd, long excess) {
    Urn urn = problem.model.urn();
    Urn others = odd.others(urn);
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
          problem.tailsOf(given).atMost(Math.floorDiv(room, odd.step()) - given.minSum());
      double logChance = Math.log(oddWays[taken]) + Math.log(otherWays[rest]) - logSamples;
      sum =
          sum.plus(new Probability(tail.log() + logChance, tail.error() + 1e-12, tail.algorithm()));
    }
    return sum;
  }
}
