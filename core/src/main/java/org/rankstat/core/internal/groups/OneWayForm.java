package org.rankstat.core.internal.groups;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.Scores;
import org.rankstat.core.internal.pooling.GroupTable;
import org.rankstat.core.internal.sampling.Dealer;
import org.rankstat.core.internal.sampling.PlainSampler;
import org.rankstat.core.internal.scoring.Lattice;
import org.rankstat.core.internal.scoring.ScoredSamples;
import org.rankstat.exact.GroupCounts;
import org.rankstat.exact.model.GroupSums;
import org.rankstat.exact.model.OneWay;
import org.rankstat.exact.numerics.Declined;
import org.rankstat.exact.numerics.Lazy;
import org.rankstat.exact.numerics.WideSum;

/** (N − 1) Σ n (mean score of a group − mean score)² / Σ (score − mean score)². */
public final class OneWayForm extends QuadraticForm {
  private final ScoredSamples scored;
  private final long[] sizes;
  private final double total;
  private final WholeScores whole;
  private final long step;

  /** The distinct scores in whole steps, with their counts. */
  private final long[] scores;

  private final long[] counts;
  private final double meanScore;
  private final double squares;
  private final double kurtosis;
  private final double spread;
  private final Lazy<Double> max = new Lazy<>(this::findMax);

  /** The scores are those of the table's values. */
  public OneWayForm(GroupTable table, ScoredSamples scored) {
    this.scored = scored;
    sizes = table.sizes();
    total = (double) table.all.total();
    Scores distinct = scored.distinctScores();
    double lowest = distinct.score(0);
    whole = WholeScores.of(scored.denominator(), Lattice.largest(distinct), total);
    step =
        WholeScores.step(
            IntStream.range(0, distinct.size())
                .mapToLong(i -> whole.above(distinct.score(i), lowest)));
    scores =
        IntStream.range(0, distinct.size())
            .mapToLong(i -> whole.above(distinct.score(i), lowest) / step)
            .toArray();
    counts = IntStream.range(0, distinct.size()).mapToLong(distinct::count).toArray();
    WideSum sum = new WideSum();
    IntStream.range(0, scores.length)
        .forEach(i -> sum.addProduct((double) scores[i], (double) counts[i]));
    DD mean = sum.value().divide(total);
    meanScore = mean.doubleValue();
    double second = 0;
    double fourth = 0;
    for (int i = 0; i < scores.length; i++) {
      double square = Math.pow((double) scores[i] - mean.hi() - mean.lo(), 2);
      second += (double) counts[i] * square;
      fourth += (double) counts[i] * square * square;
    }
    squares = second;
    kurtosis = total * (fourth / second) / second;
    double between = 0;
    for (int group = 0; group < sizes.length; group++) {
      WideSum own = new WideSum();
      table.visit(
          group,
          (place, count) ->
              own.addProduct(
                  (double) whole.above(scored.score(place), lowest) / (double) step,
                  (double) count));
      double off = own.value().subtract(mean.multiply((double) sizes[group])).doubleValue();
      // What is left of a sum at its mean is the mean's rounding.
      between += Math.abs(off) < 1e-25 * total * meanScore ? 0 : off * off / (double) sizes[group];
    }
    spread = Math.sqrt(between);
  }

  @Override
  String subject() {
    return groups(sizes);
  }

  @Override
  int groups() {
    return sizes.length;
  }

  @Override
  double factor() {
    return squares == 0 ? 0 : (total - 1) / squares;
  }

  @Override
  double spread() {
    return spread;
  }

  @Override
  double slack() {
    return 2 * whole.error() / (double) step * Math.sqrt(total);
  }

  @Override
  double finestGap() {
    return (double)
        IntStream.range(1, scores.length).mapToLong(i -> scores[i] - scores[i - 1]).min().orElse(0);
  }

  /**
   * Upside down if that puts off the ties that split the lattice, or the largest group to the end.
   */
  @Override
  GroupSums sums() {
    int last = scores.length - 1;
    boolean turned =
        Math.max(counts[0], counts[last]) > total / 8
            ? counts[0] > counts[last]
            : untilEven(i -> counts[i]) < untilEven(i -> counts[last - i]);
    return new OneWay(
        turned
            ? IntStream.rangeClosed(0, last)
                .mapToLong(i -> scores[last] - scores[last - i])
                .toArray()
            : scores,
        turned ? IntStream.rangeClosed(0, last).mapToLong(i -> counts[last - i]).toArray() : counts,
        Arrays.stream(sizes).sorted().toArray());
  }

  private long untilEven(IntToLongFunction count) {
    return IntStream.range(0, counts.length).takeWhile(i -> count.applyAsLong(i) % 2 == 1).count();
  }

  /** By Welch's formula (1938), with Fisher's k₄ / k₂² of the scores. */
  @Override
  public double variance() {
    double k = sizes.length;
    if (squares == 0 || total == k) {
      return 0;
    }
    double normal = 2 * (k - 1) * (total - k) / (total + 1);
    double imbalance =
        Arrays.stream(sizes).mapToDouble(size -> 1.0 / (double) size).sum()
            - k * k / total
            - normal / total;
    double excess =
        total <= 3
            ? 0
            : (total - 1)
                * ((total + 1) * kurtosis - 3 * (total - 1))
                / ((total - 2) * (total - 3));
    // One odd value among equal groups gives every labelling the same statistic.
    return normal + excess * imbalance < 1e-13 * k ? 0 : normal + excess * imbalance;
  }

  @Override
  public double max() {
    return max.get();
  }

  private double findMax() {
    try {
      return factor() * Math.pow(GroupCounts.largestSpread(sums()), 2);
    } catch (Declined manyGroups) {
      return total - 1;
    }
  }

  @Override
  public boolean scoresRanks() {
    return scored.scoresRanks();
  }

  @Override
  double informative() {
    return informative(counts, sizes);
  }

  @Override
  public Sampler sampler(RandomGenerator random) {
    Dealer dealer = new Dealer(random);
    return PlainSampler.of(
        Dealer.steps(counts, sizes),
        () -> {
          double[] sums = new double[sizes.length];
          dealer.deal(
              counts,
              sizes,
              (tie, taken) -> {
                for (int group = 0; group < sums.length; group++) {
                  sums[group] += (double) taken[group] * ((double) scores[tie] - meanScore);
                }
              });
          return factor()
              * IntStream.range(0, sums.length)
                  .mapToDouble(i -> sums[i] * sums[i] / (double) sizes[i])
                  .sum();
        });
  }
}
