package org.rankstat.core.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.Law;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.Tail;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.internal.distribution.LatticeDistribution;
import org.rankstat.core.internal.distribution.LogDistribution;
import org.rankstat.core.internal.scoring.SumRows;
import org.rankstat.exact.GroupCounts;
import org.rankstat.exact.model.GroupSums;
import org.rankstat.exact.model.Probability;
import org.rankstat.exact.numerics.Declined;
import org.rankstat.exact.numerics.Lazy;

/** A factor times the squared {@linkplain GroupSums spread} of the groups' score sums. */
public abstract class QuadraticForm extends TwoMoments {
  /** Below this share of the largest spread, a gap between scores may hide in the tolerance. */
  private static final double FINEST_GAP = 1e-8;

  private final Lazy<GroupCounts.Sides> observedSides = new Lazy<>(() -> sides(spread()));
  private final Lazy<DistributionTable> table = new Lazy<>(this::tabulate);

  abstract int groups();

  abstract double factor();

  /** The observed spread. */
  abstract double spread();

  /** How far rounded scores can move a spread. */
  abstract double slack();

  /** The smallest gap between two scores. */
  abstract double finestGap();

  /** About how many values move the smallest group's sum. */
  abstract double informative();

  /** It may be {@link Declined}. */
  abstract GroupSums sums();

  private GroupCounts.Sides sides(double spread) {
    return inReach(() -> GroupCounts.sides(sums(), spread, slack()));
  }

  @Override
  public final double value() {
    return factor() * spread() * spread();
  }

  @Override
  public final double deviation() {
    return value() - mean();
  }

  @Override
  public final Probability beyond(@Nullable Tail tail) {
    return isConstant()
        ? Probability.ONE
        : counted(observedSides.get().at() + observedSides.get().above());
  }

  @Override
  public final double doubtfulShare(@Nullable Tail tail, Probability p) {
    boolean apart =
        isConstant() || scoresRanks() || finestGap() > FINEST_GAP * Math.sqrt(max() / factor());
    return apart ? 0 : Math.min(1, observedSides.get().at() / Math.exp(p.log()));
  }

  @Override
  public final List<String> doubtsOfCurves() {
    // By Wilson and Hilferty, past about the level 1e-4.
    double variance = 2 / (9 * mean());
    return Math.cbrt(value() / mean()) < 1 - variance + 3.7 * Math.sqrt(variance)
        ? doubtsIfFew(informative())
        : List.of(
            "So far out, an approximation can be off by orders of magnitude: beta is mostly too small, and chi-square too large.");
  }

  /** The beta curve's error falls with the size, and at about this one meets a simulation's. */
  @Override
  public final boolean prefersSimulation() {
    return informative() < 25;
  }

  @Override
  public final double mean() {
    return factor() == 0 ? 0 : groups() - 1;
  }

  @Override
  public final double min() {
    return 0;
  }

  @Override
  public final double latticeStep() {
    return 0;
  }

  @Override
  public final double continuityCorrection() {
    return 0;
  }

  @Override
  public final Optional<Law> law() {
    return Optional.of(Law.chiSquare(groups() - 1));
  }

  @Override
  public final NullDistribution distribution() {
    Map<Double, GroupCounts.Sides> known = new ConcurrentHashMap<>();
    DoubleFunction<GroupCounts.Sides> at =
        s ->
            SumRows.checked(s) < 0
                ? new GroupCounts.Sides(0, 0, 1)
                : known.computeIfAbsent(s, first -> sides(Math.sqrt(s / factor())));
    return new LogDistribution() {
      @Override
      public double logLower(double s) {
        return log(at.apply(s).below() + at.apply(s).at());
      }

      @Override
      public double logUpper(double s) {
        double chance = at.apply(s).above() + at.apply(s).at();
        return s <= max() ? counted(chance).log() : log(chance);
      }

      @Override
      public double logMass(double s) {
        return log(at.apply(s).at());
      }

      private double log(double chance) {
        return chance == 0 ? Double.NEGATIVE_INFINITY : counted(chance).log();
      }
    };
  }

  @Override
  public final DistributionTable table() {
    return table.get();
  }

  private DistributionTable tabulate() {
    try {
      NavigableMap<Double, Double> chances = GroupCounts.spreads(sums(), slack());
      return tableOf(
          new ValueRows(
              chances.keySet().stream()
                  .mapToDouble(spread -> factor() * spread * spread)
                  .toArray()),
          chances.values().stream().mapToDouble(Double::doubleValue).toArray());
    } catch (Declined declined) {
      throw LatticeDistribution.noTable(subject(), "is out of reach");
    }
  }

  /** There is no quicker way than to make the table, which is kept. */
  @Override
  public final long tableSize() {
    try {
      return table().size();
    } catch (OutOfReachException tooLarge) {
      return Long.MAX_VALUE;
    }
  }

  /** Values in ascending order. */
  private static final class ValueRows implements SumRows {
    private final double[] values;
    private final double rounding;

    ValueRows(double[] values) {
      this.values = values;
      rounding = 1e-13 * values[values.length - 1];
    }

    @Override
    public double scoreSum(long row) {
      return values[(int) row] < rounding * 1e-10 ? 0 : values[(int) row];
    }

    @Override
    public long floor(double s) {
      int found = Arrays.binarySearch(values, SumRows.checked(s) + rounding);
      return found >= 0 ? found : -found - 2;
    }

    @Override
    public long ceil(double s) {
      int found = Arrays.binarySearch(values, SumRows.checked(s) - rounding);
      return found >= 0 ? found : -found - 1;
    }
  }
}
