package org.rankstat.core.internal;

import java.util.function.ToLongFunction;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.Tail;
import org.rankstat.core.internal.exact.ExactTails;
import org.rankstat.core.internal.exact.Probability;
import org.rankstat.core.internal.exact.WorkBudget;

/** The exact distribution of scores on a lattice. */
final class LatticeDistribution extends ExactDistribution {
  private final ExactTails tails;
  private final LatticeRows rows;
  private final ToLongFunction<ScoredSamples> rowOf;

  private LatticeDistribution(
      ExactTails tails, LatticeRows rows, ToLongFunction<ScoredSamples> rowOf) {
    this.tails = tails;
    this.rows = rows;
    this.rowOf = rowOf;
  }

  static LatticeDistribution of(Lattice lattice, WorkBudget budget) {
    return new LatticeDistribution(
        ExactTails.of(lattice.urn(), budget),
        lattice.rows(),
        samples -> samples.steps(lattice) - lattice.urn().minSum());
  }

  static LatticeDistribution ofConsecutive(long m, long n, double lowestSum, WorkBudget budget) {
    double pairs = (double) m * (double) n;
    return new LatticeDistribution(
        ExactTails.ofConsecutive(m, n, budget),
        new LatticeRows(DD.of(lowestSum), 1, 1, m * n),
        samples -> Math.round(samples.deviation() + pairs / 2));
  }

  @Override
  Probability tail(ScoredSamples samples, Tail tail) {
    long row = rowOf.applyAsLong(samples);
    return tail == Tail.LOWER ? tails.atMost(row) : tails.atLeast(row);
  }

  @Override
  Probability asFarAs(ScoredSamples samples) {
    return tails.asFarAs(rowOf.applyAsLong(samples));
  }

  @Override
  public double logLower(double s) {
    return tails.atMost(rows.floor(s)).log();
  }

  @Override
  public double logUpper(double s) {
    return tails.atLeast(rows.ceil(s)).log();
  }

  @Override
  public double logMass(double s) {
    long row = rows.floor(s);
    return row == rows.ceil(s) ? tails.logMass(row) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public DistributionTable table() {
    return new Table(rows, tails.whole());
  }

  @Override
  public long tableSize() {
    return tails.range() + 1;
  }
}
