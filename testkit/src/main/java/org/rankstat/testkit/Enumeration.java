package org.rankstat.testkit;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankstat.api.TieGroups;

/** The score sum of every possible sample x, listed one by one and without rankstat's engine. */
final class Enumeration {
  private final double[] sums;
  private final double observed;
  private final double unit;

  Enumeration(TieGroups groups, double[] scores) {
    DoubleStream.Builder each = DoubleStream.builder();
    double inX = 0;
    for (int group = 0; group < groups.size(); group++) {
      inX += (double) groups.xCount(group) * scores[group];
      for (long copy = 0; copy < groups.count(group); copy++) {
        each.add(scores[group]);
      }
    }
    double[] pooled = each.build().toArray();
    observed = inX;
    unit = Arrays.stream(pooled).map(Math::abs).sum();
    sums = sums(pooled, groups.m());
  }

  /** The sums of all subsets of a size, in ascending order. */
  static double[] sums(double[] scores, long size) {
    DoubleStream.Builder sums = DoubleStream.builder();
    for (int subset = 0; subset < 1 << scores.length; subset++) {
      if (Integer.bitCount(subset) == size) {
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
          sum += ((subset >> i) & 1) * scores[i];
        }
        sums.add(sum);
      }
    }
    return sums.build().sorted().toArray();
  }

  /** The samples under every choice of the observations that are x. */
  static Stream<TieGroups> labellings(TieGroups groups) {
    return IntStream.range(0, 1 << groups.total())
        .filter(subset -> Integer.bitCount(subset) == groups.m())
        .mapToObj(subset -> labelled(groups, subset));
  }

  private static TieGroups labelled(TieGroups groups, int subset) {
    TieGroups.Builder labelled = TieGroups.builder(groups.size());
    int left = subset;
    for (int group = 0; group < groups.size(); group++) {
      int count = (int) groups.count(group);
      int inX = Integer.bitCount(left & ((1 << count) - 1));
      labelled.add(groups.value(group), inX, (long) count - inX);
      left >>= count;
    }
    return labelled.build();
  }

  double[] sums() {
    return sums;
  }

  /** The size against which rounding in a sum is judged. */
  double unit() {
    return unit;
  }

  double mean() {
    return Arrays.stream(sums).sum() / sums.length;
  }

  double centralMoment(int order) {
    double mean = mean();
    return Arrays.stream(sums).map(sum -> Math.pow(sum - mean, order)).sum() / sums.length;
  }

  double lowerTail() {
    return share(sum -> sum <= observed + 1e-12 * unit);
  }

  double upperTail() {
    return share(sum -> sum >= observed - 1e-12 * unit);
  }

  private double share(DoublePredicate counts) {
    return (double) Arrays.stream(sums).filter(counts).count() / sums.length;
  }
}
