package org.rankstat.core.internal;

import org.rankstat.api.DistributionTable;
import org.rankstat.core.internal.exact.WholeDistribution;

/** A whole distribution on a lattice. */
public final class LatticeTable extends LogDistribution implements DistributionTable {
  private final Lattice lattice;
  private final long first;
  private final double[] mass;
  private final double[] lower;
  private final double[] upper;

  /** Computes the table. */
  public LatticeTable(Lattice lattice) {
    this.lattice = lattice;
    first = lattice.urn().minSum();
    mass = WholeDistribution.logMasses(lattice.urn());
    lower = mass.clone();
    upper = mass.clone();
    for (int i = 1, j = mass.length - 2; j >= 0; i++, j--) {
      lower[i] = Math.min(0, LogMath.add(lower[i - 1], mass[i]));
      upper[j] = Math.min(0, LogMath.add(upper[j + 1], mass[j]));
    }
  }

  @Override
  public int size() {
    return mass.length;
  }

  @Override
  public double scoreSum(int row) {
    return lattice.scoreSum(first + row);
  }

  @Override
  public double logLowerAt(int row) {
    return lower[row];
  }

  @Override
  public double logUpperAt(int row) {
    return upper[row];
  }

  @Override
  public double logMassAt(int row) {
    return mass[row];
  }

  @Override
  public double logLower(double s) {
    long row = lattice.floor(s) - first;
    return row < 0 ? Double.NEGATIVE_INFINITY : row >= size() ? 0 : lower[(int) row];
  }

  @Override
  public double logUpper(double s) {
    long row = lattice.ceil(s) - first;
    return row < 0 ? 0 : row >= size() ? Double.NEGATIVE_INFINITY : upper[(int) row];
  }

  @Override
  public double logMass(double s) {
    long row = lattice.floor(s) - first;
    return row < 0 || row >= size() || lattice.floor(s) != lattice.ceil(s)
        ? Double.NEGATIVE_INFINITY
        : mass[(int) row];
  }
}
