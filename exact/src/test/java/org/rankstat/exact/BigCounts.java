package org.rankstat.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.exact.model.Urn;

/** The distribution of an urn's excess by the plainest counting in big integers. */
final class BigCounts {
  private final BigInteger[] ways;
  private final BigInteger[] cumulative;

  BigCounts(Urn urn) {
    int draws = (int) urn.draws;
    List<Map<Long, BigInteger>> byCount = new ArrayList<>();
    for (int k = 0; k <= draws; k++) {
      byCount.add(new HashMap<>());
    }
    byCount.get(0).put(0L, BigInteger.ONE);
    long left = urn.total;
    for (int group = 0; group < urn.size(); group++) {
      left -= urn.counts[group];
      for (int k = draws; k >= Math.max(1, draws - left); k--) {
        BigInteger choices = BigInteger.ONE;
        for (int taken = 1; taken <= Math.min(k, urn.counts[group]); taken++) {
          choices =
              choices
                  .multiply(BigInteger.valueOf(urn.counts[group] - taken + 1))
                  .divide(BigInteger.valueOf(taken));
          for (Map.Entry<Long, BigInteger> old : byCount.get(k - taken).entrySet()) {
            byCount
                .get(k)
                .merge(
                    old.getKey() + taken * urn.scores[group],
                    old.getValue().multiply(choices),
                    BigInteger::add);
          }
        }
      }
    }
    Map<Long, BigInteger> sums = byCount.get(draws);
    long lowest = Collections.min(sums.keySet());
    ways = new BigInteger[(int) (Collections.max(sums.keySet()) - lowest + 1)];
    cumulative = new BigInteger[ways.length];
    for (int x = 0; x < ways.length; x++) {
      ways[x] = sums.getOrDefault(lowest + x, BigInteger.ZERO);
      cumulative[x] = x == 0 ? ways[0] : cumulative[x - 1].add(ways[x]);
    }
  }

  int range() {
    return ways.length - 1;
  }

  double logMass(long excess) {
    return logShare(ways[(int) excess]);
  }

  double logAtMost(long excess) {
    return logShare(cumulative[(int) excess]);
  }

  double logAtLeast(long excess) {
    return logShare(cumulative[range()].subtract(cumulative[(int) excess]).add(ways[(int) excess]));
  }

  private double logShare(BigInteger count) {
    return log(count) - log(cumulative[range()]);
  }

  private static double log(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - 100);
    return Math.log(value.shiftRight(shift).doubleValue()) + shift * Math.log(2);
  }
}
