package org.rankstat.core.internal.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rankstat.core.OutOfReachException;

/**
 * Near the smallest sum, most groups cannot move: changing one costs at least its distance from the
 * boundary group. The rest form a smaller urn with the same samples in the tail.
 */
final class NearMinimum {
  private NearMinimum() {}

  /** The tail through the smaller urn, if that has at most half the groups. */
  static Optional<Solution> solve(Urn urn, long excess, WorkBudget budget) {
    int first = place(urn, urn.scores[urn.boundary] - excess);
    int end =
        place(urn, urn.scores[urn.boundary] + Math.min(excess, urn.scores[urn.size() - 1]) + 1);
    if (2 * (end - first) > urn.size()) {
      return Optional.empty();
    }
    long step = SumTable.step(urn, first, end);
    long[] scores = new long[end - first];
    Arrays.setAll(scores, i -> (urn.scores[first + i] - urn.scores[first]) / step);
    Urn rest =
        new Urn(
            scores,
            Arrays.copyOfRange(urn.counts, first, end),
            IntStream.range(first, end).mapToLong(urn::takenAtMinimum).sum());
    double logSamples = urn.logSamples();
    double logShare = rest.logSamples() - logSamples;
    ExactTails tails = ExactTails.of(rest, budget);
    Solution solution =
        x -> {
          Probability tail = tails.atMost(x / step);
          return new Probability(
              tail.log() + logShare, tail.error() + 0x1p-51 * logSamples, tail.algorithm());
        };
    try {
      return solution.atMost(excess).isExact() ? Optional.of(solution) : Optional.empty();
    } catch (OutOfReachException stillTooLarge) {
      return Optional.empty();
    }
  }

  /** The first group with at least this score. */
  private static int place(Urn urn, long score) {
    int found = Arrays.binarySearch(urn.scores, score);
    return found >= 0 ? found : -found - 1;
  }
}
