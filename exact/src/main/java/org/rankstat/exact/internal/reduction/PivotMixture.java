package org.rankstat.exact.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rankstat.exact.internal.planning.Problem;
import org.rankstat.exact.internal.planning.Problem.Scope;
import org.rankstat.exact.internal.planning.Solution;
import org.rankstat.exact.internal.planning.Solver;
import org.rankstat.exact.internal.planning.SolverPlan;
import org.rankstat.exact.internal.reduction.ConditionalTails.Term;
import org.rankstat.exact.internal.tilt.Goal;
import org.rankstat.exact.internal.tilt.UrnTilt;
import org.rankstat.exact.model.OddGroup;
import org.rankstat.exact.model.Probability;
import org.rankstat.exact.model.Urn;
import org.rankstat.exact.numerics.Binomials;
import org.rankstat.exact.numerics.Work;

/**
 * Conditions on how many are drawn from one group, the zeros of sparse data or an {@link OddGroup}.
 * That number is hypergeometric. Each draw from the others moves the sum so far that, for most
 * numbers, the tail is surely 0 or 1; the rest are inverted together, on the others' own lattice.
 */
public final class PivotMixture implements SolverPlan {
  /** Each number of draws from the others takes a few logarithms to rule out. */
  private static final int MAX_DRAWS = 2000;

  /**
   * Up to so many draws, whose smallest sum is tilted by up to so much, all sums fit in a double.
   */
  private static final int MAX_INVERTED = 400;

  private static final double MAX_LOG_SPAN = 400;

  /** Planning takes a few passes over the groups, and some microseconds besides. */
  private static final double WORTH_PLANNING = 1e5;

  private final UrnTilt tilt;
  private final int pivot;
  private final Goal goal;

  /** Of the error allowed, which is the unit of all sums here. */
  private final double logUnit;

  private final List<ConditionalTails> inverted = new ArrayList<>();
  private double decided;
  private double decidedError;
  private double cost;

  /** As a {@link Solver}. */
  public static Optional<SolverPlan> plan(Problem problem, double toBeat) {
    if (problem.scope != Scope.POINT
        || !(problem.model instanceof Urn urn)
        || toBeat < WORTH_PLANNING + 100.0 * urn.size()) {
      return Optional.empty();
    }
    return Stream.concat(
            urn.dominantGroup().stream().boxed(), urn.oddGroup().map(OddGroup::group).stream())
        .distinct()
        .filter(
            pivot ->
                urn.size() > 2
                    && Math.min(urn.draws, urn.total - urn.counts[pivot]) <= MAX_DRAWS
                    && urn.scores[urn.size() - 1] < 1L << 50)
        .flatMap(
            pivot ->
                problem
                    .urnTilt(toBeat)
                    .<SolverPlan>map(tilt -> new PivotMixture(tilt, pivot, problem.goal(tilt)))
                    .stream())
        .min(Comparator.comparingDouble(SolverPlan::cost));
  }

  private PivotMixture(UrnTilt tilt, int pivot, Goal goal) {
    this.tilt = tilt;
    this.pivot = pivot;
    this.goal = goal;
    Urn urn = tilt.urn;
    logUnit = Math.log(goal.allowed()) + tilt.logPrefactor(goal.to());
    double pivotChance = 1 / (1 + Math.exp(-tilt.logOdds(pivot)));
    Remainder rest =
        new Remainder(urn, pivot, (double) urn.draws - pivotChance * (double) urn.counts[pivot]);
    List<Term> open = decide(rest);
    if (open.isEmpty()) {
      return;
    }
    double beta = tilt.beta() * (double) rest.step;
    int most = open.get(open.size() - 1).draws();
    if (most > MAX_INVERTED || -beta * (double) rest.lowest[most] > MAX_LOG_SPAN) {
      cost = Double.POSITIVE_INFINITY;
      return;
    }
    double[] weights =
        Arrays.stream(rest.scores).mapToDouble(score -> Math.exp(beta * (double) score)).toArray();
    Function<List<Term>, ConditionalTails> tails =
        terms ->
            new ConditionalTails(rest, weights, beta, terms, logUnit - Math.log(2.0 * open.size()));
    inverted.add(tails.apply(open));
    cost = inverted.get(0).cost();
    // A few draws need many frequencies, and many draws need many rows: apart, each is cheap.
    int lumpy = inverted.get(0).lumpyTerms();
    if (lumpy > 0 && lumpy < open.size()) {
      List<ConditionalTails> apart =
          List.of(
              tails.apply(open.subList(0, lumpy)), tails.apply(open.subList(lumpy, open.size())));
      if (apart.get(0).cost() + apart.get(1).cost() < cost) {
        cost = apart.get(0).cost() + apart.get(1).cost();
        inverted.clear();
        inverted.addAll(apart);
      }
    }
  }

  /**
   * Adds up the numbers of draws whose tails are 0 or 1 to the accuracy wanted, and returns the
   * others.
   */
  private List<Term> decide(Remainder rest) {
    Urn urn = tilt.urn;
    List<Term> open = new ArrayList<>();
    for (long drawn = Math.max(0, urn.draws - urn.counts[pivot]);
        drawn <= Math.min(urn.draws, rest.total);
        drawn++) {
      int draws = rest.draws(drawn);
      long room = rest.room(drawn, goal.to());
      if (room < rest.lowest[draws]) {
        continue;
      }
      double logChance = Binomials.logHypergeometric(drawn, rest.total, urn.draws, urn.total);
      double below = rest.logTailBound(draws, room, false);
      double above = rest.logTailBound(draws, room, true);
      // The doubts fall off geometrically, so a tenth of the unit for each is enough.
      double doubt = Math.exp(logChance + Math.min(below, above) - logUnit);
      if (doubt > 0.1) {
        open.add(new Term(draws, room, logChance));
      } else {
        double part = above < below ? Math.exp(logChance - logUnit) : 0;
        decided += part;
        decidedError += doubt + 1e-14 * (10 - logChance) * part;
      }
    }
    open.sort(Comparator.comparingInt(Term::draws));
    return open;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public Solution solve(Work work) {
    Probability tail = tail(work);
    return (Solution.ForOneExcess)
        excess ->
            excess == goal.to()
                ? tail
                : new PivotMixture(tilt, pivot, new Goal(excess, excess, goal.allowed()))
                    .tail(new Work(2 * Work.LIMIT));
  }

  private Probability tail(Work work) {
    work.expect(cost / 4);
    double[] sum = {decided, decidedError};
    inverted.forEach(tails -> tails.addTo(sum, logUnit, work));
    String algorithm = inverted.isEmpty() ? Probability.COUNTING : Probability.INVERSION;
    return sum[0] > sum[1] && Double.isFinite(sum[0])
        ? new Probability(
            Math.min(0, logUnit + Math.log(sum[0])), sum[1] / (sum[0] - sum[1]), algorithm)
        : new Probability(Double.NaN, Double.POSITIVE_INFINITY, algorithm);
  }
}
