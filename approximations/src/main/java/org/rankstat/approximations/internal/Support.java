package org.rankstat.approximations.internal;

import org.rankstat.api.NullModel;
import org.rankstat.api.StatisticModel;

/**
 * Where the score sum can lie. It turns a point into a cut between possible sums, measured from the
 * smallest, so that rounding never decides on which side a sum falls.
 *
 * @param step of the lattice, or 0 if there is none that doubles can resolve
 * @param tolerance how close two sums must be to count as equal
 */
record Support(double min, double range, double step, double tolerance) {
  static Support of(StatisticModel model) {
    double rounding = 8 * Math.ulp(Math.max(Math.abs(model.min()), Math.abs(model.max())));
    double tolerance = rounding + 1e-12 * Checks.standardDeviation(model);
    // Any two scores make a lattice, be they fractions or not.
    double step =
        model instanceof NullModel two && two.scores().size() == 2
            ? two.scores().score(1) - two.scores().score(0)
            : model.latticeStep();
    return new Support(
        model.min(), model.max() - model.min(), step > 2 * tolerance ? step : 0, tolerance);
  }

  /** A cut with the sums up to s below it: midway between lattice points, if there are any. */
  double cutAbove(double s) {
    double cut = s - min + tolerance;
    return step == 0 ? cut : (Math.floor(cut / step) + 0.5) * step;
  }

  /** A cut with the sums from s on above it. */
  double cutBelow(double s) {
    double cut = s - min - tolerance;
    return step == 0 ? cut : (Math.ceil(cut / step) - 0.5) * step;
  }
}
