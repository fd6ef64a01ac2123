package org.rankstat.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.Scores;
import org.rankstat.api.Tail;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.internal.exact.Probability;
import org.rankstat.core.internal.exact.SubsetSums;
import org.rankstat.core.internal.exact.WholeDistribution;
import org.rankstat.core.internal.exact.WorkBudget;

/**
 * The exact distribution of scores that have no lattice, by meeting in the middle. It works with
 * deviations from the mean, in which the sums of x and of y are opposite, and lists the smaller
 * sample.
 */
final class RealDistribution extends ExactDistribution {
  /** Sums count as equal within this share of Σ |score − mean score|, some 500 roundings. */
  private static final double TOLERANCE = 1e-13;

  /** Scores that agree to this share of their size may be one score, rounded in two ways. */
  private static final double SAME_SCORE = 1e-12;

  private final Scores scores;
  private final double[] deviations;
  private final long[] counts;
  private final long draws;
  private final long total;
  private final double mean;
  private final double tolerance;
  private final Lazy<Optional<Halves>> halves = new Lazy<>(this::halves);

  private final Optional<RoundedLevels> rounded;

  private record Halves(SubsetSums lower, SubsetSums upper, double samples) {}

  RealDistribution(ScoreModel model, WorkBudget budget) {
    scores = model.scores();
    total = model.m() + model.n();
    draws = Math.min(model.m(), model.n());
    mean = model.mean();
    deviations = new double[scores.size()];
    counts = new long[scores.size()];
    WideSum all = new WideSum();
    for (int i = 0; i < counts.length; i++) {
      counts[i] = scores.count(i);
      all.addProduct(scores.score(i), (double) counts[i]);
    }
    DD centre = all.value().divide((double) total);
    double size = 0;
    for (int i = 0; i < counts.length; i++) {
      deviations[i] = (draws == model.m() ? 1 : -1) * (scores.score(i) - centre.hi() - centre.lo());
      size += Math.abs(deviations[i]) * (double) counts[i];
    }
    tolerance = TOLERANCE * size;
    rounded = RoundedLevels.of(scores, model.m(), model.n(), tolerance, budget);
  }

  private Optional<Halves> halves() {
    SubsetSums.Split split = SubsetSums.split(counts, draws, total);
    if (!split.isAffordable()) {
      return Optional.empty();
    }
    SubsetSums lower = new SubsetSums(deviations, counts, 0, split.middle(), (int) draws);
    SubsetSums upper =
        new SubsetSums(deviations, counts, split.middle(), counts.length, (int) draws);
    return Optional.of(
        new Halves(lower, upper, lower.waysUpTo(upper, Double.POSITIVE_INFINITY, 1)));
  }

  /** The chance that the deviation times a sign is at most a limit. */
  private Probability chance(double limit, int sign) {
    if (halves.get().isEmpty()) {
      return rounded.orElseThrow(this::outOfReach).chance(limit, sign);
    }
    Halves lists = halves.get().get();
    double share = lists.lower.waysUpTo(lists.upper, limit, sign) / lists.samples;
    return new Probability(Math.log(Math.min(1, share)), 1e-12, Probability.COUNTING);
  }

  private OutOfReachException outOfReach() {
    return new OutOfReachException(
        "An exact probability is out of reach for "
            + total
            + " values with "
            + counts.length
            + " distinct scores that lie on no usable lattice.");
  }

  @Override
  Probability tail(ScoredSamples samples, Tail tail) {
    int sign = tail == Tail.LOWER ? 1 : -1;
    return chance(sign * samples.deviation() + tolerance, sign);
  }

  @Override
  Probability asFarAs(ScoredSamples samples) {
    double limit = tolerance - Math.abs(samples.deviation());
    return limit >= 0 ? Probability.ONE : chance(limit, 1).plus(chance(limit, -1));
  }

  private double slack(double s) {
    return tolerance + (Double.isFinite(Rows.checked(s)) ? 2 * Math.ulp(s) : 0);
  }

  @Override
  public double logLower(double s) {
    return chance(s - mean + slack(s), 1).log();
  }

  @Override
  public double logUpper(double s) {
    return chance(mean - s + slack(s), -1).log();
  }

  @Override
  public double logMass(double s) {
    int sign = s <= mean ? 1 : -1;
    double limit = sign * (s - mean);
    return LogMath.subtract(
        chance(limit + slack(s), sign).log(), chance(limit - slack(s), sign).log());
  }

  /** A huge score can widen the tolerance until it hides plain differences among the small ones. */
  @Override
  public List<String> warnings(Tail tail, double s) {
    for (int i = 1; i < scores.size(); i++) {
      double gap = scores.score(i) - scores.score(i - 1);
      if (gap <= tolerance && gap > SAME_SCORE * Math.abs(scores.score(i))) {
        double logTail = tail == Tail.LOWER ? logLower(s) : logUpper(s);
        return logMass(s) - logTail < Math.log(1e-3)
            ? List.of()
            : List.of(
                "The scores "
                    + scores.score(i - 1)
                    + " and "
                    + scores.score(i)
                    + " are so close beside the largest that they count as equal, so the p-value"
                    + " may be too large. Check the extreme values, or test logarithms or ranks.");
      }
    }
    return List.of();
  }

  @Override
  public long tableSize() {
    return (long) SubsetSums.countSums(counts, draws, total);
  }

  @Override
  public DistributionTable table() {
    if (tableSize() == Long.MAX_VALUE) {
      throw new OutOfReachException(
          "The whole distribution is out of reach for "
              + total
              + " values whose scores lie on no usable lattice; about 22 distinct ones are in reach.");
    }
    SubsetSums all = new SubsetSums(deviations, counts, 0, counts.length, (int) draws);
    double[] listed = all.fullSums();
    double[] sums = new double[listed.length];
    double[] ways = new double[listed.length];
    int size = 0;
    for (int i = 0; i < listed.length; i++) {
      if (i == 0 || listed[i] - listed[i - 1] > tolerance) {
        sums[size++] = mean + listed[i];
      }
      ways[size - 1] += all.fullWays()[i];
    }
    return new Table(
        new ListedRows(Arrays.copyOf(sums, size), tolerance),
        WholeDistribution.ofCounts(Arrays.copyOf(ways, size)));
  }

  private static final class ListedRows implements Rows {
    private final double[] sums;
    private final double tolerance;

    ListedRows(double[] sums, double tolerance) {
      this.sums = sums;
      this.tolerance = tolerance;
    }

    @Override
    public double scoreSum(long row) {
      return sums[(int) row];
    }

    @Override
    public long floor(double s) {
      int found = Arrays.binarySearch(sums, Rows.checked(s) + tolerance);
      return found >= 0 ? found : -found - 2;
    }

    @Override
    public long ceil(double s) {
      int found = Arrays.binarySearch(sums, Rows.checked(s) - tolerance);
      return found >= 0 ? found : -found - 1;
    }
  }
}
