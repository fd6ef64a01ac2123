package org.rankstat.core.internal;

import java.util.TreeMap;
import org.rankstat.api.TieGroups;

/** Merges two samples into tie groups. */
public final class Pooling {
  private Pooling() {}

  /** Pools values that hold no NaN, each with its count. */
  public static TieGroups pool(double[] x, long[] xCounts, double[] y, long[] yCounts) {
    TreeMap<Double, long[]> groups = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      groups.computeIfAbsent(x[i] + 0.0, v -> new long[2])[0] += xCounts[i];
    }
    for (int i = 0; i < y.length; i++) {
      groups.computeIfAbsent(y[i] + 0.0, v -> new long[2])[1] += yCounts[i];
    }
    TieGroups.Builder builder = TieGroups.builder(groups.size());
    groups.forEach((value, counts) -> builder.add(value, counts[0], counts[1]));
    return builder.build();
  }
}
