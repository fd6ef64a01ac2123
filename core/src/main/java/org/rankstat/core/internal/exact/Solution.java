package org.rankstat.core.internal.exact;

import org.rankstat.core.internal.LogMath;

/** The lower tail of the excess, accurate near the place it was computed for. */
interface Solution {
  /** P(X ≤ excess), with its error there. */
  Probability atMost(long excess);

  /** ln P(X = excess), to within the tail's absolute error. */
  default double logMass(long excess) {
    return excess == 0
        ? atMost(0).log()
        : LogMath.subtract(atMost(excess).log(), atMost(excess - 1).log());
  }
}
