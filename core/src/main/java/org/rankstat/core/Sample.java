package org.rankstat.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rankstat.api.TieGroups;
import org.rankstat.core.internal.Pooling;

/** The values of one sample, or a frequency table of them. NaN marks a missing value. */
public final class Sample {
  final double[] values;
  final long[] counts;

  private Sample(double[] values, long[] counts) {
    this.values = values;
    this.counts = counts;
  }

  /** A sample of these values, in any order. */
  public static Sample of(double... values) {
    long[] ones = new long[values.length];
    Arrays.fill(ones, 1);
    return new Sample(values.clone(), ones);
  }

  /** A sample in which each value occurs as often as its count says. Values may repeat. */
  public static Sample ofCounts(double[] values, long[] counts) {
    return new Sample(values.clone(), counts.clone());
  }

  static Sample view(double[] values) {
    return of(values);
  }

  /** Pools this sample, as x, with y. Missing values are left out. */
  public TieGroups pooledWith(Sample y) {
    Sample a = present();
    Sample b = y.present();
    return Pooling.pool(a.values, a.counts, b.values, b.counts);
  }

  /** The number of missing values. */
  public long missing() {
    return IntStream.range(0, values.length)
        .filter(i -> Double.isNaN(values[i]))
        .mapToLong(i -> counts[i])
        .sum();
  }

  /** The number of values that are not missing. */
  public long size() {
    return Arrays.stream(counts).sum() - missing();
  }

  private Sample present() {
    int[] kept = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    return new Sample(
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> counts[i]).toArray());
  }
}
