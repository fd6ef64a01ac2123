package org.rankstat.core.internal.permutation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.api.Law;
import org.rankstat.api.PermutationStatistic;
import org.rankstat.api.StatisticModel;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;
import org.rankstat.api.UnsupportedModelException;
import org.rankstat.core.internal.distribution.LatticeDistribution;
import org.rankstat.core.internal.sampling.Dealer;
import org.rankstat.core.internal.sampling.PlainSampler;
import org.rankstat.core.internal.significance.Observation;
import org.rankstat.exact.model.Probability;
import org.rankstat.exact.numerics.Binomials;
import org.rankstat.exact.numerics.Interruption;
import org.rankstat.exact.numerics.Lazy;
import org.rankstat.exact.numerics.Splits;

/** Any statistic of two samples, over all ways to label their pooled values. */
public final class Labellings implements StatisticModel, Observation {
  /** Splits times tie groups: a few seconds, and enough for 13 + 13 distinct values. */
  private static final double MAX_WORK = 3e8;

  /** A split of large ties costs so many tie groups more, for its chance. */
  private static final int SPLIT_COST = 10;

  /** Values count as equal within this share of the larger of the observed and a typical one. */
  private static final double TOLERANCE = 1e-10;

  /** The median size of so many random values is the typical one. */
  private static final int TYPICAL_DRAWS = 5;

  private final PermutationStatistic statistic;
  private final TieGroups samples;
  private final long[] ties;
  private final double observed;
  private final Lazy<Double> tolerance = new Lazy<>(this::findTolerance);
  private final Lazy<Tails> tails = new Lazy<>(this::enumerate);

  public Labellings(PermutationStatistic statistic, TieGroups samples) {
    this.statistic = statistic;
    this.samples = samples;
    ties = IntStream.range(0, samples.size()).mapToLong(samples::count).toArray();
    observed = checked(samples);
  }

  private double checked(TieGroups labelled) {
    double value = statistic.value(labelled);
    if (Double.isNaN(value)) {
      throw new InputException(
          "Test "
              + statistic.id()
              + " gives NaN for "
              + (labelled.equals(samples) ? "these samples" : "a labelling of these values")
              + ". Its value() must give a number for every labelling.");
    }
    return value + 0.0;
  }

  private double valueOf(long[] inX) {
    TieGroups.Builder labelled = TieGroups.builder(ties.length);
    for (int tie = 0; tie < ties.length; tie++) {
      labelled.add(samples.value(tie), inX[tie], ties[tie] - inX[tie]);
    }
    return checked(labelled.build());
  }

  private double draw(Dealer dealer) {
    long[] inX = new long[ties.length];
    dealer.deal(ties, new long[] {samples.m(), samples.n()}, (tie, taken) -> inX[tie] = taken[0]);
    return valueOf(inX);
  }

  private double findTolerance() {
    Dealer dealer = new Dealer(new SplittableRandom(0));
    double[] sizes =
        DoubleStream.generate(() -> Math.abs(draw(dealer))).limit(TYPICAL_DRAWS).sorted().toArray();
    return TOLERANCE
        * DoubleStream.of(Math.abs(observed), sizes[TYPICAL_DRAWS / 2])
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  /** A value that counts as equal to the observed one, or to its opposite, becomes that. */
  private double snapped(double value, double within) {
    return Math.abs(value - observed) <= within
        ? observed
        : Math.abs(value + observed) <= within ? -observed : value;
  }

  /**
   * The chances of the two tails and of both beyond the size, in logarithms since they can
   * underflow.
   */
  private static final class Tails {
    final double[] scales = {
      Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY
    };
    final double[] sums = new double[3];

    void add(int tail, double log) {
      if (log > scales[tail]) {
        sums[tail] *= Math.exp(scales[tail] - log);
        scales[tail] = log;
      }
      sums[tail] += log == scales[tail] ? 1 : Math.exp(log - scales[tail]);
    }
  }

  private Tails enumerate() {
    if (countSplits() * (ties.length + (samples.hasTies() ? SPLIT_COST : 0)) > MAX_WORK) {
      throw LatticeDistribution.outOfReach(
          samples.m() + " against " + samples.n() + " values in " + ties.length + " tie groups");
    }
    Tails found = new Tails();
    double within = tolerance.get();
    double logEach = -Binomials.logChoose(samples.m(), samples.n());
    long[] inX = new long[ties.length];
    split(
        0,
        samples.m(),
        samples.total(),
        samples.hasTies() ? 0 : logEach,
        inX,
        log -> {
          double value = snapped(valueOf(inX), within);
          boolean[] inTail = {
            value <= observed, value >= observed, Math.abs(value) >= Math.abs(observed)
          };
          for (int tail = 0; tail < inTail.length; tail++) {
            if (inTail[tail]) {
              found.add(tail, log);
            }
          }
        });
    return found;
  }

  /** Fills in x from a tie group on. Only a group that gives to it deepens the recursion. */
  private void split(
      int first, long wanted, long places, double log, long[] inX, DoubleConsumer visitor) {
    Interruption.check();
    if (wanted == 0) {
      visitor.accept(log);
      return;
    }
    double logSkipped = log;
    long left = places;
    for (int tie = first; left >= wanted; left -= ties[tie++]) {
      long others = left - ties[tie];
      for (long taken = Math.max(1, wanted - others);
          taken <= Math.min(wanted, ties[tie]);
          taken++) {
        inX[tie] = taken;
        split(
            tie + 1,
            wanted - taken,
            others,
            logSkipped + logChance(taken, tie, wanted, left),
            inX,
            visitor);
      }
      inX[tie] = 0;
      logSkipped += others >= wanted ? logChance(0, tie, wanted, left) : 0;
    }
  }

  private double logChance(long taken, int tie, long wanted, long places) {
    return samples.hasTies() ? Splits.logChance(taken, ties[tie], wanted, places) : 0;
  }

  /** The number of splits, or infinity as soon as that is known to be too many. */
  private double countSplits() {
    long largest = Arrays.stream(ties).max().orElseThrow();
    long smaller = Math.min(samples.m(), samples.n());
    double most = (double) Math.min(smaller, samples.total() - largest);
    if ((most + 1) * ties.length > MAX_WORK / SPLIT_COST || Math.pow(ties.length, 2) > MAX_WORK) {
      return Double.POSITIVE_INFINITY;
    }
    // By the number taken from all but the largest tie, which makes up the rest.
    double[] upTo = new double[(int) most + 1];
    Arrays.fill(upTo, 1);
    for (long count : Arrays.stream(ties).sorted().limit(ties.length - 1L).toArray()) {
      for (int taken = upTo.length - 1; taken > count; taken--) {
        upTo[taken] -= upTo[(int) (taken - count - 1)];
      }
      Arrays.parallelPrefix(upTo, Double::sum);
      if (upTo[upTo.length - 1] > 0x1p53) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return upTo[upTo.length - 1] - (smaller > largest ? upTo[(int) (smaller - largest - 1)] : 0);
  }

  @Override
  public Probability beyond(@Nullable Tail tail) {
    int side = tail == null ? 2 : tail == Tail.LOWER ? 0 : 1;
    double log = tails.get().scales[side] + Math.log(tails.get().sums[side]);
    return new Probability(Math.min(0, log), 1e-10, "enumeration");
  }

  @Override
  public Sampler sampler(RandomGenerator random) {
    Dealer dealer = new Dealer(random);
    return PlainSampler.of(
        Dealer.steps(ties, new long[2]) + 2.0 * ties.length,
        () -> snapped(draw(dealer), tolerance.get()));
  }

  @Override
  public Optional<Law> law() {
    return statistic.law(samples);
  }

  @Override
  public boolean prefersSimulation() {
    return true;
  }

  @Override
  public boolean isConstant() {
    return ties.length == 1;
  }

  @Override
  public StatisticModel model() {
    return this;
  }

  @Override
  public double value() {
    return observed;
  }

  @Override
  public double deviation() {
    return observed;
  }

  @Override
  public double min() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double max() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double latticeStep() {
    return 0;
  }

  @Override
  public double continuityCorrection() {
    return 0;
  }

  @Override
  public double mean() {
    return cumulant(1);
  }

  @Override
  public double variance() {
    return cumulant(2);
  }

  @Override
  public BigDecimal centralMoment(int order) {
    throw noMoments();
  }

  @Override
  public double cumulant(int order) {
    throw noMoments();
  }

  @Override
  public double cumulantFunction(double t) {
    throw noMoments();
  }

  private UnsupportedModelException noMoments() {
    return new UnsupportedModelException(
        "The moments of " + statistic.id() + " are not known. Use monte-carlo.");
  }
}
