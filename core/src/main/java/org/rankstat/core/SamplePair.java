package org.rankstat.core;

import java.util.Objects;

/** Two samples to test against each other in a {@link Batch}, with a name such as their column. */
public final class SamplePair {
  private final String name;
  private final Sample x;
  private final Sample y;

  private SamplePair(String name, Sample x, Sample y) {
    this.name = Objects.requireNonNull(name, "name");
    this.x = Objects.requireNonNull(x, "x");
    this.y = Objects.requireNonNull(y, "y");
  }

  /** A named pair. */
  public static SamplePair of(String name, Sample x, Sample y) {
    return new SamplePair(name, x, y);
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The first sample. */
  public Sample x() {
    return x;
  }

  /** The second sample. */
  public Sample y() {
    return y;
  }
}
