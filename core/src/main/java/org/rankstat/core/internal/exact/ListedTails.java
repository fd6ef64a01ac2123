package org.rankstat.core.internal.exact;

import java.math.BigDecimal;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.internal.Lazy;

/** Both tails from one {@link Enumeration}, made when first needed. */
final class ListedTails extends Tails {
  private final Urn urn;
  private final Lazy<Enumeration.Halves> halves = new Lazy<>(this::list);

  ListedTails(Urn urn) {
    this.urn = urn.withFewerDraws();
  }

  private Enumeration.Halves list() {
    SubsetSums.Split split = SubsetSums.split(urn);
    if (!split.isAffordable()) {
      throw outOfReach();
    }
    return new Enumeration.Halves(urn, split);
  }

  private OutOfReachException outOfReach() {
    return new OutOfReachException(
        "An exact probability is out of reach for "
            + urn.total
            + " values with "
            + urn.size()
            + " distinct scores that lie on no usable lattice.");
  }

  @Override
  public Urn urn() {
    return urn;
  }

  @Override
  public long total() {
    return urn.total;
  }

  @Override
  long range() {
    return urn.range();
  }

  @Override
  BigDecimal meanTimesTotal() {
    return new BigDecimal(urn.meanTimesTotal());
  }

  @Override
  public Probability atMost(long excess) {
    return halves.get().atMost(excess);
  }

  @Override
  public Probability atLeast(long excess) {
    return halves.get().atLeast(excess);
  }

  @Override
  public WholeDistribution whole() {
    throw outOfReach();
  }
}
