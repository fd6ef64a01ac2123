package org.rankstat.core.internal.exact;

/** Lists the sums that occur, for few observations whose lattice is very fine. */
final class Enumeration implements Regime {
  private final Urn urn;
  private final SubsetSums.Split split;

  Enumeration(Urn urn) {
    this.urn = urn;
    split = SubsetSums.split(urn);
  }

  @Override
  public double cost() {
    return split.cost();
  }

  @Override
  public Solution solve(Work work) {
    work.spend(cost());
    return new Halves(urn, split);
  }

  /** The sums of the lower groups and of the upper ones, which meet in the middle. */
  static final class Halves implements Solution {
    /** Some millions of positive terms, each rounded once. */
    private static final double ERROR = 1e-12;

    private final Urn urn;
    private final SubsetSums lower;
    private final SubsetSums upper;
    private final double samples;

    Halves(Urn urn, SubsetSums.Split split) {
      this.urn = urn;
      lower = new SubsetSums(urn, 0, split.middle());
      upper = new SubsetSums(urn, split.middle(), urn.size());
      samples = lower.waysUpTo(upper, Long.MAX_VALUE, 1);
    }

    @Override
    public Probability atMost(long excess) {
      return share(lower.waysUpTo(upper, urn.minSum() + excess, 1));
    }

    Probability atLeast(long excess) {
      return share(lower.waysUpTo(upper, -(urn.minSum() + excess), -1));
    }

    private Probability share(double ways) {
      return new Probability(Math.min(0, Math.log(ways / samples)), ERROR, Probability.COUNTING);
    }
  }
}
