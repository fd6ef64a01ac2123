package org.rankstat.api;

/** The hypothesis that a small p-value supports. */
public enum Alternative {
  /** The samples differ in either direction. */
  TWO_SIDED,
  /** Sample x is smaller (location) or less spread out (scale). */
  LESS,
  /** Sample x is larger (location) or more spread out (scale). */
  GREATER
}
