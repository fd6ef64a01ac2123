package org.rankstat.api;

/** What a test compares. */
public enum Aspect {
  /** Whether x tends to be larger or smaller than y. */
  LOCATION,
  /** Whether x is more or less spread out than y. */
  SCALE
}
