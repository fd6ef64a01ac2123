package org.rankstat.core.internal;

import java.util.Arrays;
import org.rankstat.core.internal.exact.SubsetSums;
import org.rankstat.core.internal.exact.Urn;
import org.rankstat.core.internal.exact.WholeDistribution;

/** The few rows of a very fine lattice that occur. */
final class ListedRows implements Rows {
  private final LatticeRows lattice;
  private final long[] occurring;

  private ListedRows(LatticeRows lattice, long[] occurring) {
    this.lattice = lattice;
    this.occurring = occurring;
  }

  /** The table of the sums that occur, those within the lattice's window as one. */
  static Table table(Urn urn, LatticeRows lattice) {
    SubsetSums all = SubsetSums.of(urn);
    long[] sums = all.fullSums();
    long[] rows = new long[sums.length];
    double[] ways = new double[sums.length];
    int size = 0;
    for (int i = 0; i < sums.length; i++) {
      if (i == 0 || (double) (sums[i] - sums[i - 1]) > lattice.window()) {
        rows[size++] = sums[i] - sums[0];
      }
      ways[size - 1] += all.fullWays()[i];
    }
    return new Table(
        new ListedRows(lattice, Arrays.copyOf(rows, size)),
        WholeDistribution.ofCounts(Arrays.copyOf(ways, size)));
  }

  @Override
  public double scoreSum(long row) {
    return lattice.scoreSum(occurring[(int) row]);
  }

  @Override
  public long floor(double s) {
    int found = Arrays.binarySearch(occurring, lattice.floor(s));
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public long ceil(double s) {
    int found = Arrays.binarySearch(occurring, lattice.ceil(s));
    return found >= 0 ? found : -found - 1;
  }
}
