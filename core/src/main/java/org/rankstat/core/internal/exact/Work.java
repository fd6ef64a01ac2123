package org.rankstat.core.internal.exact;

import org.rankstat.core.internal.Interruption;

/**
 * Counts operations, each about a nanosecond, against a limit. The count depends on the data alone,
 * so what is in reach does not depend on the machine.
 */
final class Work {
  /** The most that one attempt at a probability may cost. */
  static final double LIMIT = 1.5e10;

  private final double limit;
  private double spent;

  Work(double limit) {
    this.limit = limit;
  }

  double spent() {
    return spent;
  }

  /** A separate count for one step, which may take at most so much of what is left. */
  Work part(double most) {
    return new Work(Math.min(most, limit - spent));
  }

  void spend(double operations) {
    Interruption.check();
    expect(operations);
    spent += operations;
  }

  /** Gives up now if so much more would pass the limit. */
  void expect(double operations) {
    if (spent + operations > limit) {
      throw new Declined();
    }
  }

  /** Gives up now if the remaining steps, at the pace since {@code start}, would pass the limit. */
  void forecast(double start, double done, double remaining) {
    expect((spent - start) / done * remaining);
  }

  /** A regime's way of passing an input on to the next one. */
  static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Declined() {
      super(null, null, false, false);
    }
  }
}
