package org.rankstat.core.internal.exact;

/**
 * Whole-number scores, ascending from 0, from which {@code draws} of the observations are taken.
 * The arrays are shared and never written.
 */
public final class Urn {
  final long[] scores;
  final long[] counts;
  final long draws;
  final long total;

  /** An urn that keeps the arrays it is given. */
  public Urn(long[] scores, long[] counts, long draws) {
    this.scores = scores;
    this.counts = counts;
    this.draws = draws;
    long sum = 0;
    for (long count : counts) {
      sum += count;
    }
    this.total = sum;
  }

  /** How many observations are drawn. */
  public long draws() {
    return draws;
  }

  int size() {
    return scores.length;
  }

  long topScore() {
    return scores[scores.length - 1];
  }

  /** The sum of the lowest scores that the draws can take. */
  public long minSum() {
    return extremeSum(0, 1);
  }

  /** The sum of the highest scores that the draws can take. */
  public long maxSum() {
    return extremeSum(size() - 1, -1);
  }

  private long extremeSum(int first, int direction) {
    long sum = 0;
    long left = draws;
    for (int group = first; left > 0; group += direction) {
      long taken = Math.min(left, counts[group]);
      sum += taken * scores[group];
      left -= taken;
    }
    return sum;
  }
}
