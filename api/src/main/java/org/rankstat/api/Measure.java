package org.rankstat.api;

import java.util.OptionalDouble;

/** A number that a {@link Criterion} found, and which way is better. */
public final class Measure {
  private final String name;
  private final double value;
  private final OptionalDouble loss;

  private Measure(String name, double value, OptionalDouble loss) {
    this.name = name;
    this.value = value;
    this.loss = loss;
  }

  /** A measure that is better the closer it is to 0. */
  public static Measure error(double value) {
    return aimingAt(0, value);
  }

  /** A measure that is better the closer it is to a target. */
  public static Measure aimingAt(double target, double value) {
    return new Measure("", value, OptionalDouble.of(Math.abs(value - target)));
  }

  /** A measure that is better the larger it is. */
  public static Measure gain(double value) {
    return new Measure("", value, OptionalDouble.of(-value));
  }

  /** A measure of which no value is better than another. */
  public static Measure fact(double value) {
    return new Measure("", value, OptionalDouble.empty());
  }

  /** A copy with a name, which tells apart the measures of a criterion that has several. */
  public Measure named(String name) {
    return new Measure(name, value, loss);
  }

  /** The name, or the empty string. */
  public String name() {
    return name;
  }

  /** The number. */
  public double value() {
    return value;
  }

  /** What a search over an option minimizes; empty for a {@link #fact}. */
  public OptionalDouble loss() {
    return loss;
  }
}
