package org.rankstat.core.internal.distribution;

import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.GeneratingFunction;
import org.rankstat.api.Scores;
import org.rankstat.api.Tail;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.internal.scoring.Lattice;
import org.rankstat.core.internal.scoring.LatticeRows;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.core.internal.scoring.ScoredSamples;
import org.rankstat.exact.Engine;
import org.rankstat.exact.WholeDistribution;
import org.rankstat.exact.model.Consecutive;
import org.rankstat.exact.model.ExactTails;
import org.rankstat.exact.model.Probability;
import org.rankstat.exact.model.Urn;
import org.rankstat.exact.numerics.Declined;
import org.rankstat.exact.numerics.WorkBudget;

/**
 * An exact null distribution: the engine's tails, and the score sums that their rows stand for. Its
 * p-values take the samples themselves, because a huge score sum does not survive as a double.
 */
public final class ExactDistribution extends LogDistribution {
  private final ExactTails tails;
  private final LatticeRows rows;
  private final ToLongFunction<ScoredSamples> rowOf;

  private ExactDistribution(
      ExactTails tails, LatticeRows rows, ToLongFunction<ScoredSamples> rowOf) {
    this.tails = tails;
    this.rows = rows;
    this.rowOf = rowOf;
  }

  /** The distribution of a model, by the cheapest description of it. */
  public static ExactDistribution of(ScoreModel model) {
    return of(model, WorkBudget.UNLIMITED);
  }

  /** The same, out of reach once a budget is spent. */
  public static ExactDistribution of(ScoreModel model, WorkBudget budget) {
    if (model.declaredGeneratingFunction().orElse(null)
            instanceof GeneratingFunction.Quotient quotient
        && countsConsecutiveScores(quotient, model)) {
      double pairs = (double) model.m() * (double) model.n();
      return new ExactDistribution(
          Engine.tails(new Consecutive(model.m(), model.n()), budget),
          new LatticeRows(DD.of(quotient.offset()), 1, 1, model.m() * model.n(), 0),
          samples -> Math.round(samples.deviation() + pairs / 2));
    }
    Scores scores = model.scores();
    boolean rounded = model.lattice().isEmpty();
    Lattice lattice =
        model.lattice().orElseGet(() -> Lattice.rounding(scores, model.m(), model.n()));
    Urn urn = lattice.urn();
    return new ExactDistribution(
        rounded ? Engine.scatteredTails(urn, budget) : Engine.tails(urn, budget),
        rounded
            ? lattice.rowsAround(model.samples().mean(), urn, lattice.tolerance(scores))
            : lattice.rows(urn.range()),
        samples -> lattice.excess(samples.groups(), samples::score));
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

  /**
   * The chance of a score sum at least as far into a tail as that of samples with these scores, or
   * without a tail, as far from the mean. Sums within the tolerance count as equal to theirs.
   */
  public Probability beyond(ScoredSamples samples, @Nullable Tail tail) {
    return inReach(() -> beyond(tails, rowOf.applyAsLong(samples), tail, rows.tolerance()));
  }

  /** The same without the sums within the tolerance, their own among them. */
  Probability clearlyBeyond(ScoredSamples samples, @Nullable Tail tail) {
    return inReach(() -> beyond(tails, rowOf.applyAsLong(samples), tail, -rows.tolerance()));
  }

  static Probability beyond(ExactTails tails, long row, @Nullable Tail tail, double slack) {
    if (tail == null) {
      return tails.asFarAs(row, slack);
    }
    long inwards = (long) Math.floor(slack);
    return tail == Tail.LOWER ? tails.atMost(row + inwards) : tails.atLeast(row - inwards);
  }

  /** How far apart score sums count as equal; 0 if the scores lie on a lattice. */
  double tolerance() {
    return rows.tolerance() * (double) rows.step() / rows.denominator();
  }

  @Override
  public double logLower(double s) {
    return inReach(() -> tails.atMost(rows.floor(s))).log();
  }

  @Override
  public double logUpper(double s) {
    return inReach(() -> tails.atLeast(rows.ceil(s))).log();
  }

  @Override
  public double logMass(double s) {
    return inReach(() -> tails.logMass(rows.ceil(s), rows.floor(s)));
  }

  private <T> T inReach(Supplier<T> probability) {
    try {
      return probability.get();
    } catch (Declined declined) {
      long scores = tails.model instanceof Urn urn ? urn.size() : tails.model.total();
      boolean rounded = rows.tolerance() > 0;
      throw new OutOfReachException(
          "An exact probability is out of reach for "
              + (rounded ? tails.model.total() : sizes())
              + " values with "
              + scores
              + " distinct scores"
              + (rounded ? " that lie on no usable lattice." : "."));
    }
  }

  private String sizes() {
    return tails.model.draws() + " against " + (tails.model.total() - tails.model.draws());
  }

  /** The whole distribution. */
  public DistributionTable table() {
    if (!isListed()) {
      return new WholeTable(rows, whole());
    }
    if (tableSize() == Long.MAX_VALUE) {
      throw new OutOfReachException(
          "The whole distribution is out of reach for "
              + tails.model.total()
              + " values whose scores lie on no usable lattice; about 22 distinct ones are in reach.");
    }
    return ListedRows.table(tails.model.urn(), rows);
  }

  private WholeDistribution whole() {
    String advice = ". Use smaller samples, or ask for single values.";
    if (rows.last() >= WholeDistribution.MAX_ROWS) {
      throw new OutOfReachException(
          "The whole distribution of "
              + sizes()
              + " values has "
              + (rows.last() + 1)
              + " rows; the limit is "
              + WholeDistribution.MAX_ROWS
              + advice);
    }
    try {
      return WholeDistribution.of(tails.model);
    } catch (Declined declined) {
      throw new OutOfReachException(
          "The whole distribution of "
              + sizes()
              + " values with these ties is out of reach"
              + advice);
    }
  }

  /** At most how many rows that has. */
  public long tableSize() {
    return isListed() ? (long) Engine.countSums(tails.model.urn()) : rows.last() + 1;
  }

  /** Whether the table has only the sums that occur, since they are few on a very fine lattice. */
  private boolean isListed() {
    return rows.tolerance() > 0
        || (rows.last() >= 100_000
            && tails.model.total() <= 1000
            && (long) Engine.countSums(tails.model.urn()) < (rows.last() + 1) / 10);
  }
}
