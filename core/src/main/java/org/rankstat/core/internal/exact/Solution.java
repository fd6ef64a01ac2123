package org.rankstat.core.internal.exact;

import org.rankstat.core.internal.LogMath;

/** The lower tail of the excess, accurate near the place it was computed for. */
interface Solution {
  /** P(X ≤ excess), with its error there. */
  Probability atMost(long excess);

  /** ln P(X = excess), to within the tail's absolute error. */
  default double logMass(long excess) {
    double before = excess == 0 ? Double.NaN : atMost(excess - 1).log();
    // NaN is a tail too small to tell from the error, as it is before a lump.
    return Double.isNaN(before)
        ? atMost(excess).log()
        : LogMath.subtract(atMost(excess).log(), before);
  }
}
