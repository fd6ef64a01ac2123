package org.rankstat.api;

/** One end of the score sum's distribution. */
public enum Tail {
  /** Small sums. */
  LOWER,
  /** Large sums. */
  UPPER
}
