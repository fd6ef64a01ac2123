package org.rankstat.approximations.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Stands in for a costly smooth function on [0, end] by Chebyshev polynomials on panels, which are
 * fitted when first needed and halved until they are accurate. A panel depends on its place alone,
 * so values do not depend on the order of calls. No panel has a node at 0, where the saddlepoint
 * formula is 0/0.
 */
final class Interpolant {
  private static final int NODES = 14;
  private static final double TOLERANCE = 1e-9;

  /** Only a kink needs more halvings. */
  private static final int MAX_DEPTH = 14;

  private record Panel(double from, double to) {}

  private final double end;
  private final Supplier<DoubleUnaryOperator> functions;
  private final Map<Panel, double[]> fitted = new ConcurrentHashMap<>();

  /** Each panel gets its own function, which it calls in ascending order. */
  Interpolant(double end, Supplier<DoubleUnaryOperator> functions) {
    this.end = end;
    this.functions = functions;
  }

  double at(double x) {
    // The panels start as [0, 2], [2, 4], [4, 8] and so on.
    double from = x < 2 ? 0 : Math.scalb(1.0, Math.getExponent(x));
    double to = Math.min(end, Math.max(2, 2 * from));
    for (int depth = 0; ; depth++) {
      double[] coefficients = fitted.computeIfAbsent(new Panel(from, to), this::fit);
      double middle = (from + to) / 2;
      if (depth == MAX_DEPTH || isAccurate(coefficients)) {
        return sum(coefficients, to > from ? (x - middle) / (to - middle) : 0);
      }
      if (x < middle) {
        to = middle;
      } else {
        from = middle;
      }
    }
  }

  private double[] fit(Panel panel) {
    Checks.notInterrupted();
    DoubleUnaryOperator function = functions.get();
    double[] coefficients = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      double t = -Math.cos(Math.PI * (node + 0.5) / NODES);
      double x = panel.from() + (panel.to() - panel.from()) * (1 + t) / 2;
      double term = 2 * function.applyAsDouble(x) / NODES;
      double before = term * t;
      for (int k = 0; k < NODES; k++) {
        coefficients[k] += term;
        double next = 2 * t * term - before;
        before = term;
        term = next;
      }
    }
    return coefficients;
  }

  private static boolean isAccurate(double[] coefficients) {
    double last = Math.abs(coefficients[NODES - 1]) + Math.abs(coefficients[NODES - 2]);
    return last <= TOLERANCE * (1 + Math.abs(coefficients[0]) / 1000);
  }

  /** Clenshaw's recurrence. */
  private static double sum(double[] coefficients, double t) {
    double sum = 0;
    double before = 0;
    for (int k = NODES - 1; k > 0; k--) {
      double next = 2 * t * sum - before + coefficients[k];
      before = sum;
      sum = next;
    }
    return t * sum - before + coefficients[0] / 2;
  }
}
