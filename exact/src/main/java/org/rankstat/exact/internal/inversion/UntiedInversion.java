package org.rankstat.exact.internal.inversion;

import java.util.Optional;
import org.rankstat.exact.internal.peaks.FrequencyGrid;
import org.rankstat.exact.internal.planning.Problem;
import org.rankstat.exact.internal.planning.Solution;
import org.rankstat.exact.internal.planning.Solver;
import org.rankstat.exact.internal.planning.SolverPlan;
import org.rankstat.exact.internal.tilt.UntiedTilt;
import org.rankstat.exact.internal.tilt.UrnTilt;
import org.rankstat.exact.model.GaussianBinomial;
import org.rankstat.exact.numerics.Cost;
import org.rankstat.exact.numerics.Phasor;
import org.rankstat.exact.numerics.Work;

/**
 * Inverts the generating function of U in one dimension. Its side peaks, near roots of unity, are
 * bounded through the model of {@link UrnTilt}: |ψ(v)| ≤ e^−deficit / P(C = m). The weights rise to
 * one top and fall, so they stack into runs of equal weight, each with a deficit in closed form.
 */
public final class UntiedInversion implements SolverPlan {
  private static final int LAYERS = 24;

  /** Past this the deficit is large enough, and the terms of Cauchy's bound start to cancel. */
  private static final int FEW_DRAWS = 1000;

  /** A frequency's exponential, sine and cosine, and its term in the window. */
  private static final double TERM_COST = 6 * Cost.EXPONENTIAL;

  private final UntiedTilt tilt;
  private final FrequencyGrid grid;
  private final double[] lengths = new double[LAYERS];
  private final double[] thicknesses = new double[LAYERS];

  /** An upper bound on −ln P(C = m). */
  private final double logCountRarity;

  /** The first frequency from which all can be skipped. */
  private final long end;

  /** As a {@link Solver}. */
  public static Optional<SolverPlan> plan(Problem problem, double toBeat) {
    return problem.law().orElse(null) instanceof UntiedTilt tilt
        ? Optional.of(new UntiedInversion(tilt, problem.grid(tilt)))
        : Optional.empty();
  }

  UntiedInversion(UntiedTilt tilt, FrequencyGrid grid) {
    this.tilt = tilt;
    this.grid = grid;
    double m = (double) tilt.function.m;
    double n = (double) tilt.function.n;
    double rate = -tilt.beta();
    // Scores from ½ to N − ½ expect m draws if the log odds are 0 within one score of here.
    double top =
        m
            + Math.log(
                    Math.expm1(-rate * m)
                        / Math.expm1(-rate * (m + n))
                        / (Math.expm1(-rate * n) / Math.expm1(-rate * (m + n))))
                / rate;
    stackLayers(top, rate, m + n);
    // A count whose mean m is whole has its mode there, and so P(C = m) ≥ 1 / √(1 + 12W).
    logCountRarity = Math.log1p(12 * Math.min(m, Math.min((m + n) / 4, 1 / rate + 0.25))) / 2;
    end = firstSkippable();
  }

  /**
   * Layer by layer outwards, the scores whose weight is surely at least that at the layer's edge.
   */
  private void stackLayers(double top, double rate, double total) {
    double nearest = Math.max(0, -top);
    double farthest = Math.min(total - top, nearest + 6 / rate);
    double outer = 0;
    for (int layer = LAYERS; layer >= 1; layer--) {
      double edge = nearest + (farthest - nearest) * layer / LAYERS;
      double odds = Math.exp(-rate * (edge + 1));
      double weight = odds / ((1 + odds) * (1 + odds));
      lengths[layer - 1] = Math.floor(Math.min(total, top + edge) - Math.max(0, top - edge));
      thicknesses[layer - 1] = weight - outer;
      outer = weight;
    }
  }

  /** A bound on the deficit that only rises with v: a run's sum is Dirichlet's kernel. */
  private double deficit(long frequency) {
    double half = Phasor.radians(grid.angle(frequency) >>> 1);
    double sine = Math.sin(half);
    double deficit = 0;
    for (int layer = 0; layer < LAYERS; layer++) {
      double length = lengths[layer];
      if (length > 1) {
        double height = (length * half < Math.PI / 2 ? Math.sin(length * half) : 1) / sine;
        deficit += thicknesses[layer] * Math.max(0, length - height);
      }
    }
    return deficit;
  }

  /**
   * Few draws have a small deficit everywhere. Cauchy's bound serves them, as the odds e^{βk} have
   * power sums in closed form. It only falls with v.
   */
  private double logCauchyBound(long frequency) {
    double m = (double) tilt.function.m;
    double total = m + (double) tilt.function.n;
    double beta = tilt.beta();
    double chord = 2 * Math.sin(Phasor.radians(grid.angle(frequency) >>> 1));
    double height =
        (1 + Math.exp(beta * total)) / Math.hypot(Math.expm1(beta), Math.exp(beta / 2) * chord);
    double squares = Math.expm1(2 * beta * total) / Math.expm1(2 * beta);
    double logAtOrigin =
        tilt.function.logSamples
            + tilt.atTilt.real()
            + beta * (tilt.atTilt.anchor() + m * (m - 1) / 2);
    return ElementarySums.logBound(total, squares, m, height) - logAtOrigin;
  }

  private boolean isSkippable(long frequency) {
    double logAllowance = Math.log(grid.allowance(frequency));
    return logCountRarity - deficit(frequency) <= logAllowance
        || (tilt.function.m <= FEW_DRAWS && logCauchyBound(frequency) <= logAllowance);
  }

  private long firstSkippable() {
    long frequency = 8;
    while (frequency <= grid.half() && !isSkippable(frequency)) {
      frequency += frequency / 4;
    }
    return Math.min(frequency, grid.half() + 1);
  }

  @Override
  public double cost() {
    return (double) end * (TERM_COST + tilt.function.cost(tilt.beta(), grid.angle(end - 1)));
  }

  @Override
  public Solution solve(Work work) {
    Window window = new Window(grid, 0);
    GaussianBinomial.Value base = tilt.atTilt;
    double[] allowances = grid.byOctave(allowance -> allowance);
    Phasor anchor = new Phasor();
    for (long frequency = 0; frequency < end; frequency++) {
      long v = grid.angle(frequency);
      work.spend(TERM_COST + tilt.function.cost(tilt.beta(), v));
      GaussianBinomial.Value value = tilt.function.at(tilt.beta(), v);
      double modulus =
          Math.exp(value.real() - base.real() + tilt.beta() * (value.anchor() - base.anchor()));
      if (modulus > allowances[FrequencyGrid.octave(frequency)]) {
        anchor.at((v >>> 1) * (long) (2 * value.anchor()));
        double cos = Math.cos(value.imaginary());
        double sin = Math.sin(value.imaginary());
        window.add(
            frequency,
            modulus * (cos * anchor.cos - sin * anchor.sin),
            modulus * (sin * anchor.cos + cos * anchor.sin),
            modulus * value.error());
      }
    }
    return window;
  }
}
