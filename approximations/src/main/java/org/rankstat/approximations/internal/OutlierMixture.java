package org.rankstat.approximations.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * A few scores far from all others split the score sum into separate humps, which no one
 * saddlepoint follows. So this goes through the ways to share them between the samples, and
 * approximates only the sum of the rest.
 */
final class OutlierMixture implements CutTails {
  /** Each outlier doubles the cost of a probability. */
  private static final int MAX_OUTLIERS = 8;

  /** An outlier moves the sum by more than this many standard deviations of the rest's sum. */
  private static final double SEPARATION = 2.5;

  private record Hump(double logWeight, double start, CutTails rest) {}

  private final List<Hump> humps = new ArrayList<>();

  /** The tails of a pool, as a mixture only if it has outliers. */
  static CutTails of(Pool all, Support support) {
    Pool rest = withoutOutliers(all);
    return rest.size() == all.size()
        ? new SaddlepointTails(all, support)
        : new OutlierMixture(all, rest, support);
  }

  private OutlierMixture(Pool all, Pool rest, Support support) {
    double[] outliers = outliers(all, rest);
    double origin = rest.score(rest.indexOfRank(Math.min(rest.total(), all.draws())));
    double lowest = lowestSum(all, origin);
    for (int inX = 0; inX <= outliers.length; inX++) {
      Pool others = rest.drawing(all.draws() - inX);
      if (others.draws() < 0 || others.draws() > others.total()) {
        continue;
      }
      CutTails tails = new SaddlepointTails(others, support);
      double logWeight = logChance(all, inX, outliers.length - inX);
      double start = lowestSum(others, origin) - lowest;
      for (int subset = 0; subset < 1 << outliers.length; subset++) {
        if (Integer.bitCount(subset) == inX) {
          humps.add(new Hump(logWeight, start + sum(outliers, subset, origin), tails));
        }
      }
    }
  }

  /** Takes out the scores farthest from the median, down to the last one that stands apart. */
  private static Pool withoutOutliers(Pool all) {
    double median = all.score(all.indexOfRank((all.total() + 1) / 2));
    double share = (double) all.draws() / (double) all.total();
    // In tiny samples every score stands apart, and none is an outlier.
    long fewest = all.total() - Math.min(MAX_OUTLIERS, all.total() / 6);
    Pool best = all;
    Pool rest = all;
    while (rest.size() > 1) {
      double low = rest.score(0);
      double high = rest.score(rest.size() - 1);
      boolean lowest = median - low > high - median;
      rest = rest.without(lowest);
      if (rest.total() < fewest) {
        break;
      }
      double reach = ((lowest ? low : high) - median) / SEPARATION;
      if (squaresBelow(rest, median, reach * reach / (share * (1 - share)))) {
        best = rest;
      }
    }
    return best;
  }

  private static boolean squaresBelow(Pool pool, double centre, double limit) {
    double squares = 0;
    for (int i = 0; i < pool.size() && squares < limit; i++) {
      double away = pool.score(i) - centre;
      squares += (double) pool.count(i) * away * away;
    }
    return squares < limit;
  }

  private static double[] outliers(Pool all, Pool rest) {
    DoubleStream.Builder outliers = DoubleStream.builder();
    for (int i = 0; i < all.size(); i++) {
      for (int copy = 0; (i < rest.from() || i >= rest.to()) && copy < all.count(i); copy++) {
        outliers.add(all.score(i));
      }
    }
    return outliers.build().toArray();
  }

  /** The log probability that given observations fall in x, and given others in y. */
  private static double logChance(Pool all, int inX, int inY) {
    double chance = 1;
    for (int i = 0; i < inX + inY; i++) {
      long places = i < inX ? all.draws() - i : all.total() - all.draws() - (i - inX);
      chance *= (double) places / (double) (all.total() - i);
    }
    return Math.log(chance);
  }

  private static double lowestSum(Pool pool, double origin) {
    DoubleStream.Builder terms = DoubleStream.builder();
    long left = pool.draws();
    for (int i = 0; left > 0; left -= pool.count(i++)) {
      terms.add((double) Math.min(left, pool.count(i)) * (pool.score(i) - origin));
    }
    return terms.build().sum();
  }

  private static double sum(double[] scores, int subset, double origin) {
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      sum += ((subset >> i) & 1) * (scores[i] - origin);
    }
    return sum;
  }

  @Override
  public double logBelow(double cut) {
    return mixed(CutTails::logBelow, cut);
  }

  @Override
  public double logAbove(double cut) {
    return mixed(CutTails::logAbove, cut);
  }

  @Override
  public double logRipple(double cut) {
    return mixed(CutTails::logRipple, cut);
  }

  private double mixed(ToDoubleBiFunction<CutTails, Double> logProbability, double cut) {
    double sum = Double.NEGATIVE_INFINITY;
    for (Hump hump : humps) {
      double logWithin = logProbability.applyAsDouble(hump.rest(), cut - hump.start());
      sum = LogProbabilities.add(sum, hump.logWeight() + logWithin);
    }
    return Math.min(0, sum);
  }
}
