package org.rankstat.ansaribradley;

import java.util.Arrays;
import org.rankstat.api.Moments;
import org.rankstat.api.ScoreFunction;
import org.rankstat.api.Scores;

/** The scores min(i, N + 1 − i), and their closed forms. */
final class FoldedRanks implements ScoreFunction {
  @Override
  public double score(double rank, long total) {
    return Math.min(rank, (double) total + 1 - rank);
  }

  /** Scores are linear on each side of the middle, so a side's mean is its mid-rank's score. */
  @Override
  public double meanScore(long firstRank, long count, long total) {
    long rising = Math.max(0, Math.min(count, (total + 1) / 2 - firstRank + 1));
    long falling = count - rising;
    double risingMean = score(midRank(firstRank, rising), total);
    double fallingMean = score(midRank(firstRank + rising, falling), total);
    if (rising == 0 || falling == 0) {
      return rising == 0 ? fallingMean : risingMean;
    }
    return ((double) rising * risingMean + (double) falling * fallingMean) / (double) count;
  }

  private static double midRank(long firstRank, long count) {
    return (double) firstRank + (double) (count - 1) / 2;
  }

  /** Without ties each score occurs twice, but the middle one of an odd total once. */
  static Scores untied(long total) {
    double[] scores = new double[Math.toIntExact((total + 1) / 2)];
    long[] counts = new long[scores.length];
    Arrays.setAll(scores, i -> i + 1);
    Arrays.setAll(counts, i -> i < total / 2 ? 2 : 1);
    return Scores.of(scores, counts);
  }

  /** The moments of the sum of m of the m + n untied scores, through order 4. */
  static Moments moments(double m, double n) {
    double total = m + n;
    double square = total * total;
    if (total % 2 == 0) {
      double variance = m * n * (square - 4) / (48 * (total - 1));
      double second = (square - 4) / 48;
      double fourth = second * (3 * square - 28) / 80;
      return Moments.of(m * (total + 2) / 4, variance, 0, fourthOfSum(m, n, second, fourth));
    }
    double next = total + 1;
    double second = (square - 1) * (square + 3) / (48 * square);
    double fourth =
        (square - 1)
            * (((3 * square + 23) * square - 135) * square + 45)
            / (3840 * square * square);
    return Moments.of(
        m * next * next / (4 * total),
        m * n * next * (square + 3) / (48 * square),
        m * n * (n - m) * (total - 1) * next * next / (32 * (total - 2) * square * total),
        fourthOfSum(m, n, second, fourth));
  }

  /** The fourth central moment of a sum drawn without replacement, from those of one score. */
  private static double fourthOfSum(double m, double n, double second, double fourth) {
    if (m == 1 || n == 1) {
      return fourth;
    }
    double total = m + n;
    double single = (total * (total + 1) - 6 * m * n) * fourth;
    double paired = 3 * total * (m - 1) * (n - 1) * second * second;
    return m * n * (single + paired) / ((total - 1) * (total - 2) * (total - 3));
  }
}
