package org.rankstat.core.internal.exact;

import java.util.Arrays;

/** Lists the sums that occur, for few observations whose lattice is very fine. */
final class Enumeration implements Regime {
  private final Urn urn;
  private final SubsetSums.Split split;

  Enumeration(Urn urn) {
    this.urn = urn;
    boolean exactInDoubles = urn.minSum() + urn.range() < 1L << 53;
    split =
        exactInDoubles
            ? SubsetSums.split(urn.counts, urn.draws, urn.total)
            : new SubsetSums.Split(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double cost() {
    return split.cost();
  }

  @Override
  public Solution solve(Work work) {
    work.spend(cost());
    double[] scores = Arrays.stream(urn.scores).asDoubleStream().toArray();
    SubsetSums lower = new SubsetSums(scores, urn.counts, 0, split.middle(), (int) urn.draws);
    SubsetSums upper =
        new SubsetSums(scores, urn.counts, split.middle(), urn.size(), (int) urn.draws);
    double samples = lower.waysUpTo(upper, Double.POSITIVE_INFINITY, 1);
    return excess ->
        new Probability(
            Math.min(
                0, Math.log(lower.waysUpTo(upper, (double) (urn.minSum() + excess), 1) / samples)),
            1e-12,
            Probability.COUNTING);
  }
}
