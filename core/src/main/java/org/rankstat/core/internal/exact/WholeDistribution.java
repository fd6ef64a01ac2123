package org.rankstat.core.internal.exact;

import java.util.Arrays;

/** Log probabilities of every sum from the smallest to the largest. */
public final class WholeDistribution {
  private WholeDistribution() {}

  /** Counts every sample. */
  public static double[] logMasses(Urn urn) {
    int m = (int) urn.draws;
    int top = (int) urn.maxSum();
    double[][] ways = new double[m + 1][top + 1];
    ways[0][0] = 1;
    int seen = 0;
    for (int group = 0; group < urn.size(); group++) {
      int a = (int) urn.scores[group];
      for (long copy = 0; copy < urn.counts[group]; copy++) {
        seen++;
        for (int k = Math.min(m, seen); k >= Math.max(1, m - (urn.total - seen)); k--) {
          for (int s = a; s <= Math.min(top, k * a); s++) {
            ways[k][s] += ways[k - 1][s - a];
          }
        }
      }
    }
    double all = Arrays.stream(ways[m]).sum();
    return Arrays.stream(ways[m], (int) urn.minSum(), top + 1)
        .map(w -> Math.log(w / all))
        .toArray();
  }
}
