package org.rankstat.approximations.internal;

import org.rankstat.api.StandardNormal;
import org.rankstat.api.StatisticModel;

/**
 * The saddlepoint approximation from a model's own cumulant function K, in Barndorff-Nielsen's
 * form.
 */
final class SumTails implements CutTails {
  /** K is differentiated over this share of the tilted standard deviation's reciprocal. */
  private static final double SPAN = 0.02;

  /** Within this deviate of the mean the formula is 0/0, so its adjustment is interpolated. */
  private static final double CENTRE = 0.25;

  /** The tilted mean may miss its aim by this many standard deviations; the error is its square. */
  private static final double TOLERANCE = 1e-4;

  private static final int MAX_STEPS = 80;

  /** Where u and w differ by more than e to this power, the tilted law is far from normal. */
  private static final double SMOOTH = 0.7;

  private final StatisticModel model;
  private final Support support;
  private final double sd;
  private final double centre;
  private final Saddle justBelow;
  private final Saddle justAbove;

  /** K and its first two derivatives at a tilt. */
  private record Saddle(double t, double value, double mean, double variance) {
    double w(double deviation) {
      return Math.copySign(Math.sqrt(2 * Math.max(0, t * deviation - value)), t);
    }
  }

  SumTails(StatisticModel model, Support support) {
    this.model = model;
    this.support = support;
    sd = Math.sqrt(model.variance());
    centre = model.mean() - support.min();
    justBelow = at(-CENTRE / sd, sd);
    justAbove = at(CENTRE / sd, sd);
  }

  private Saddle at(double t, double spread) {
    Checks.notInterrupted();
    double h = Math.min(SPAN / spread, SPAN * Math.max(Math.abs(t), 1 / sd));
    double value = model.cumulantFunction(t);
    double up = model.cumulantFunction(t + h) - value;
    double down = model.cumulantFunction(t - h) - value;
    return new Saddle(t, value, (up - down) / (2 * h), Math.max(0, up + down) / (h * h));
  }

  /** Newton's method, kept within what is known of the root. */
  private Saddle solve(double deviation) {
    Saddle saddle = deviation < 0 ? justBelow : justAbove;
    double inner = saddle.t;
    double outer = Math.copySign(Double.POSITIVE_INFINITY, deviation);
    for (int step = 0; step < MAX_STEPS && saddle.variance > 0; step++) {
      double miss = deviation - saddle.mean;
      if (Math.abs(miss) < TOLERANCE * Math.sqrt(saddle.variance)) {
        break;
      } else if (miss * deviation > 0) {
        inner = saddle.t;
      } else {
        outer = saddle.t;
      }
      double next = saddle.t + miss / saddle.variance;
      if (Double.isInfinite(outer)) {
        next = step == 0 || next / inner < 3 ? next : 3 * inner;
      } else if (!((next - inner) * (outer - next) > 0)) {
        next = (inner + outer) / 2;
      }
      saddle = at(next, Math.sqrt(saddle.variance));
    }
    return saddle;
  }

  /** ln(u / w). On a lattice the tail is a geometric sum and not an integral. */
  private double logRatio(Saddle saddle) {
    double step = support.step();
    double slope = step == 0 ? saddle.t : 2 * Math.sinh(saddle.t * step / 2) / step;
    return Math.log(slope * Math.sqrt(saddle.variance) / saddle.w(saddle.mean));
  }

  private double deviate(Saddle saddle, double deviation) {
    double w = saddle.w(deviation);
    return w + logRatio(saddle) / w;
  }

  private boolean isCentral(double deviation) {
    return deviation >= justBelow.mean && deviation <= justAbove.mean;
  }

  /** The tail below a cut for a side of −1, and above it for 1. */
  private double logTail(double cut, int side) {
    double deviation = cut - centre;
    if (cut <= 0 || cut >= support.range()) {
      return side * deviation > 0 ? Double.NEGATIVE_INFINITY : 0;
    } else if (isCentral(deviation)) {
      double share = (deviation - justBelow.mean) / (justAbove.mean - justBelow.mean);
      double low = deviate(justBelow, justBelow.mean);
      double high = deviate(justAbove, justAbove.mean);
      return StandardNormal.logLower(-side * (low + share * (high - low)));
    }
    Saddle saddle = solve(deviation);
    double outer = StandardNormal.logLower(-Math.signum(deviation) * deviate(saddle, deviation));
    // In a gap between sums u collapses, and Chernoff's bound is the better answer.
    double chernoff = Math.min(0, saddle.value - saddle.t * deviation);
    outer = outer < chernoff ? outer : chernoff;
    return side * deviation > 0 ? outer : LogProbabilities.complement(outer);
  }

  @Override
  public double logBelow(double cut) {
    return logTail(cut, -1);
  }

  @Override
  public double logAbove(double cut) {
    return logTail(cut, 1);
  }

  @Override
  public double logRipple(double cut) {
    double deviation = cut - centre;
    boolean smooth =
        cut <= 0
            || cut >= support.range()
            || Math.abs(logRatio(isCentral(deviation) ? justAbove : solve(deviation))) < SMOOTH;
    return smooth ? Double.NEGATIVE_INFINITY : logTail(cut, deviation < 0 ? -1 : 1);
  }
}
