package org.rankstat.approximations.internal;

/** The two tails of a score sum at a cut, which is measured from the smallest sum. */
interface CutTails {
  /** The log probability of the sums below the cut. */
  double logBelow(double cut);

  /** The log probability of the sums above the cut. */
  double logAbove(double cut);

  /** The log of the probability by which {@linkplain Ripple lumps} can move either tail. */
  double logRipple(double cut);
}
