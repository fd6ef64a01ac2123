package org.rankstat.core.groups;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.Sample;
import org.rankstat.core.internal.pooling.Tally;

/**
 * The groups of one variable, sorted once. The samples that it gives are in order already, so a
 * test of them sorts nothing. For rankstat's own modules; it promises no API.
 */
public final class RankedGroups {
  private static final Tally NONE = Tally.of(new double[0]);

  private final List<Group> groups;
  private final Tally all;
  private final long missing;

  /** The observations of one group, with their count. */
  public static final class Group {
    private final Tally tally;
    private final long missing;

    /**
     * Sorts the listed values, among which NaN is left out.
     *
     * @param counts how often each listed value occurs; null for once
     * @param common one more value, such as the zero of a sparse column
     * @param missing the number of all missing values, listed or not
     */
    public Group(
        double[] listed, long @Nullable [] counts, double common, long commonCount, long missing) {
      Tally sorted = counts == null ? Tally.of(listed) : Tally.ofCounts(listed, counts);
      tally = sorted.plus(Tally.ofCounts(new double[] {common}, new long[] {commonCount}));
      this.missing = missing;
    }
  }

  /** Pools at least one group. */
  public RankedGroups(List<Group> groups) {
    this.groups = List.copyOf(groups);
    all = pooled(groups.stream().map(group -> group.tally).toList());
    missing = groups.stream().mapToLong(group -> group.missing).sum();
  }

  private static Tally pooled(List<Tally> tallies) {
    int half = tallies.size() / 2;
    return half == 0
        ? tallies.get(0)
        : pooled(tallies.subList(0, half)).plus(pooled(tallies.subList(half, tallies.size())));
  }

  /** The sample of one group. */
  public Sample group(int index) {
    return without(groups.get(index).tally, NONE, groups.get(index).missing);
  }

  /** The sample of all groups but one. */
  public Sample rest(int index) {
    return without(all, groups.get(index).tally, missing - groups.get(index).missing);
  }

  private static Sample without(Tally whole, Tally part, long missing) {
    double[] values = new double[whole.size() + 1];
    long[] counts = new long[values.length];
    int size = 0;
    for (int i = 0, next = 0; i < whole.size(); i++) {
      boolean shared = next < part.size() && part.value(next) == whole.value(i);
      values[size] = whole.value(i);
      counts[size] = whole.count(i) - (shared ? part.count(next++) : 0);
      size += Long.signum(counts[size]);
    }
    Arrays.fill(values, size, values.length, Double.NaN);
    counts[size] = missing;
    return Sample.ofCounts(values, counts);
  }
}
