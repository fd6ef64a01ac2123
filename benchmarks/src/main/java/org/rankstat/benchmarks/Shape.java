package org.rankstat.benchmarks;

import java.util.Locale;

/** How a normal value is recorded, and so how the data are tied. */
public enum Shape {
  UNTIED,
  ROUNDED,
  FIVE_LEVELS,
  MOSTLY_ZERO;

  double record(double value) {
    return switch (this) {
      case UNTIED -> value;
      case ROUNDED -> Math.rint(10 * value) / 10;
      case FIVE_LEVELS -> Math.max(-2, Math.min(2, Math.rint(value)));
      // Nine in ten values are 0, and the rest are all different.
      case MOSTLY_ZERO -> Math.max(0, value - 1.28);
    };
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
