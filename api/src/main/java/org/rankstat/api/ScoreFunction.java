package org.rankstat.api;

import java.util.stream.LongStream;

/** The score of each rank. */
@FunctionalInterface
public interface ScoreFunction {
  /** The score of a rank from 1 to {@code total}. A mid-rank may end in .5. */
  double score(double rank, long total);

  /**
   * The mean score of {@code count} ranks from {@code firstRank} on. The default visits each, so it
   * refuses more than 10⁸ tied observations; override it with a closed form.
   */
  default double meanScore(long firstRank, long count, long total) {
    if (count > 100_000_000) {
      throw new InputException(
          "This test averages the scores of at most 100000000 tied values, not "
              + count
              + ". Use mid-ranks.");
    }
    // Compensated summation keeps a rational mean recognisable as one.
    return LongStream.range(firstRank, firstRank + count)
            .mapToDouble(rank -> score((double) rank, total))
            .sum()
        / (double) count;
  }
}
