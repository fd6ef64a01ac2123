package org.rankstat.core.internal;

import org.rankstat.api.DistributionTable;
import org.rankstat.api.GeneratingFunction;
import org.rankstat.api.Tail;
import org.rankstat.core.internal.exact.Probability;
import org.rankstat.core.internal.exact.WorkBudget;

/**
 * An exact null distribution. Its p-values take the samples themselves, because a huge score sum
 * does not survive as a double.
 */
public abstract class ExactDistribution extends LogDistribution {
  /** The distribution of a model, by the cheapest description of it. */
  public static ExactDistribution of(ScoreModel model) {
    return of(model, WorkBudget.UNLIMITED);
  }

  /** The same, out of reach once a budget is spent. */
  public static ExactDistribution of(ScoreModel model, WorkBudget budget) {
    if (model.declaredGeneratingFunction().orElse(null)
            instanceof GeneratingFunction.Quotient quotient
        && countsConsecutiveScores(quotient, model)) {
      return LatticeDistribution.ofConsecutive(model.m(), model.n(), quotient.offset(), budget);
    }
    return model
        .lattice()
        .<ExactDistribution>map(lattice -> LatticeDistribution.of(lattice, budget))
        .orElseGet(() -> new RealDistribution(model, budget));
  }

  /**
   * The distribution to tabulate: the sums that occur, where they are few on a very fine lattice.
   */
  public static ExactDistribution forTable(ScoreModel model) {
    ExactDistribution exact = of(model);
    if (exact instanceof LatticeDistribution
        && exact.tableSize() > 100_000
        && model.m() + model.n() <= 1000) {
      ExactDistribution listed = new RealDistribution(model, WorkBudget.UNLIMITED);
      return listed.tableSize() < exact.tableSize() / 10 ? listed : exact;
    }
    return exact;
  }

  /** Whether a quotient is the Gaussian binomial of the sizes, and agrees with the scores. */
  private static boolean countsConsecutiveScores(
      GeneratingFunction.Quotient quotient, ScoreModel model) {
    long total = model.m() + model.n();
    long factors = quotient.size();
    boolean fits = factors == model.m() || factors == model.n();
    for (int i = 0; i < factors && fits; i++) {
      fits = quotient.denominator(i) == i + 1 && quotient.numerator(i) == total - factors + i + 1;
    }
    double pairs = (double) model.m() * (double) model.n();
    return fits
        && Math.abs(model.samples().mean() - quotient.offset() - pairs / 2) < 0.1
        && Math.abs(model.samples().variance() / (pairs * (double) (total + 1) / 12) - 1) < 1e-12;
  }

  /** The chance of a score sum at least as far into a tail as that of samples with these scores. */
  abstract Probability tail(ScoredSamples samples, Tail tail);

  /** The chance of a score sum at least as far from the mean. */
  abstract Probability asFarAs(ScoredSamples samples);

  /** The whole distribution. */
  public abstract DistributionTable table();

  /** At most how many rows that has. */
  public abstract long tableSize();
}
