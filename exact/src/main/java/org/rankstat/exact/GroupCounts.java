package org.rankstat.exact;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.rankstat.exact.internal.groups.RisingPairs;
import org.rankstat.exact.internal.groups.SpreadCounting;
import org.rankstat.exact.model.GroupSums;
import org.rankstat.exact.numerics.Declined;
import org.rankstat.exact.numerics.WideSum;

/**
 * The way into the engine for statistics of several groups that are no sum of independent parts.
 * Chances are plain doubles, so those below {@link #SMALLEST} are not exact. What is out of reach
 * is {@link Declined}.
 */
public final class GroupCounts {
  public static final double SMALLEST = 1e-280;

  /** Spreads count as equal within this share of the largest, which is a few dozen roundings. */
  private static final double TOLERANCE = 1e-14;

  /** The most distinct spreads in a whole distribution. */
  private static final int MAX_SPREADS = 1_000_000;

  private GroupCounts() {}

  /** The chances of falling short of a value, of meeting it, and of passing it. */
  public record Sides(double below, double at, double above) {}

  /** The largest spread. */
  public static double largestSpread(GroupSums model) {
    return SpreadCounting.largestSpread(model);
  }

  /** The chances on the sides of a spread, to which those within a slack count as equal. */
  public static Sides sides(GroupSums model, double spread, double slack) {
    double margin = slack + TOLERANCE * largestSpread(model);
    WideSum[] sums = {new WideSum(), new WideSum(), new WideSum()};
    SpreadCounting.count(
        model,
        true,
        (least, most, chance) -> {
          int side = side(least - spread, margin);
          boolean settled = side == side(most - spread, margin);
          if (settled) {
            sums[side].add(chance);
          }
          return settled;
        });
    return new Sides(
        sums[0].value().doubleValue(),
        sums[1].value().doubleValue(),
        sums[2].value().doubleValue());
  }

  private static int side(double distance, double margin) {
    return distance < -margin ? 0 : distance > margin ? 2 : 1;
  }

  /** Every spread with its chance. */
  public static NavigableMap<Double, Double> spreads(GroupSums model, double slack) {
    double margin = slack + TOLERANCE * largestSpread(model);
    NavigableMap<Double, Double> chances = new TreeMap<>();
    SpreadCounting.count(
        model,
        false,
        (least, most, chance) -> {
          if (least < most) {
            return false;
          }
          Double near = chances.floorKey(most + margin);
          chances.merge(near != null && near >= most - margin ? near : most, chance, Double::sum);
          if (chances.size() > MAX_SPREADS) {
            throw new Declined();
          }
          return true;
        });
    return chances;
  }

  /** The chance of each number of half pairs that rise along the groups, under these ties. */
  public static double[] risingHalfPairs(long[] ties, long[] sizes) {
    return RisingPairs.masses(ties, sizes);
  }
}
