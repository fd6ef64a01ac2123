package org.rankstat.approximations.internal;

/** A fitted density of the score sum's deviation from its mean. It may dip below zero. */
interface Density {
  /** The density itself. */
  Scaled at(double deviation);

  /** Its integral up to a deviation. */
  Scaled below(double deviation);

  /** Its integral from a deviation on. */
  Scaled above(double deviation);
}
