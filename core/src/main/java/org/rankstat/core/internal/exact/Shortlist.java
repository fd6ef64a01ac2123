package org.rankstat.core.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The regimes in reach for one input, in the order to try them. */
final class Shortlist {
  private final NavigableMap<Double, Regime> byCost = new TreeMap<>();

  private final double fullLimit;

  Shortlist(double fullLimit) {
    this.fullLimit = fullLimit;
  }

  /** A regime with the work that it may spend. */
  record Trial(Regime regime, double limit) {}

  void consider(Regime regime) {
    double cost = regime.cost();
    if (cost <= fullLimit) {
      byCost.put(byCost.containsKey(cost) ? Math.nextUp(cost) : cost, regime);
    }
  }

  double cheapest() {
    return byCost.isEmpty() ? Double.POSITIVE_INFINITY : byCost.firstKey();
  }

  /**
   * Estimates can be far too low, so a regime gives way once it has spent twice what the next one
   * expects to. If all give way, they are tried again in full.
   */
  List<Trial> trials() {
    List<Trial> first = new ArrayList<>();
    List<Trial> again = new ArrayList<>();
    byCost.forEach(
        (cost, regime) -> {
          Double next = byCost.higherKey(cost);
          double limit = next == null ? fullLimit : Math.min(fullLimit, 2 * next + 1e6);
          first.add(new Trial(regime, limit));
          if (limit < fullLimit) {
            again.add(new Trial(regime, fullLimit));
          }
        });
    first.addAll(again);
    return first;
  }
}
