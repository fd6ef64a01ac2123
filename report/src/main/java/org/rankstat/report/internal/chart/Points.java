package org.rankstat.report.internal.chart;

import java.util.function.IntToDoubleFunction;

/** A view of coordinates, so that long curves are never copied. NaN leaves a gap. */
public record Points(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
  public static Points of(double[] x, double[] y) {
    return new Points(x.length, i -> x[i], i -> y[i]);
  }

  public Span xRange() {
    return Span.of(size, x);
  }

  public Span yRange() {
    return Span.of(size, y);
  }

  /** The corners of a staircase that keeps each height until the next point. */
  public Points steps() {
    return new Points(
        Math.max(0, 2 * size - 1), i -> x.applyAsDouble((i + 1) / 2), i -> y.applyAsDouble(i / 2));
  }

  /** A separate upright stroke from a base line to each point. */
  public Points stems(double base) {
    return new Points(
        3 * size,
        i -> i % 3 == 2 ? Double.NaN : x.applyAsDouble(i / 3),
        i -> i % 3 == 0 ? base : y.applyAsDouble(i / 3));
  }
}
