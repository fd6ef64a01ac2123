package org.rankstat.exact.internal.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rankstat.exact.internal.peaks.Comb;
import org.rankstat.exact.internal.peaks.FrequencyGrid;
import org.rankstat.exact.internal.peaks.PeakSearch;
import org.rankstat.exact.internal.peaks.WeightedScores;
import org.rankstat.exact.internal.planning.Problem;
import org.rankstat.exact.internal.planning.Solution;
import org.rankstat.exact.internal.planning.Solver;
import org.rankstat.exact.internal.planning.SolverPlan;
import org.rankstat.exact.internal.tilt.UrnTilt;
import org.rankstat.exact.numerics.Cost;
import org.rankstat.exact.numerics.Lazy;
import org.rankstat.exact.numerics.Phasor;
import org.rankstat.exact.numerics.WideSum;
import org.rankstat.exact.numerics.Work;

/**
 * Inversion for a few against many. The transform of the excess is the elementary symmetric
 * polynomial e_m of the odds turned by e^{iv·offset}, and Newton's identities give it from their
 * power sums. That needs no angle u, and no large W.
 */
public final class FewDrawsInversion implements SolverPlan {
  private static final int MAX_DRAWS = 500;

  /** The identities alternate in sign; this limits how far rounding may grow in them. */
  private static final double MAX_AMPLIFICATION = 5000;

  /** Planning takes every power sum, and the identities a few hundred times. */
  private static final double WORTH_PLANNING = 3e6;

  /** A guess at the number of frequencies that the search will keep. */
  private static final int USUAL_PEAKS = 100;

  private final UrnTilt tilt;
  private final FrequencyGrid grid;
  private final int draws;
  private final long[] offsets;
  private final double[] odds;

  /** The power sums of the odds, from order 1 up to the last that is not negligible. */
  private final double[] powerSums;

  /** The chance of drawing nothing, which turns e_m into ψ. */
  private final double noneDrawn;

  private final double amplification;

  /** The search for the frequencies that matter, if skipping the others pays. */
  private final Lazy<Optional<PeakSearch>> search = new Lazy<>(this::planSearch);

  /** As a {@link Solver}. */
  public static Optional<SolverPlan> plan(Problem problem, double toBeat) {
    return toBeat <= WORTH_PLANNING
        ? Optional.empty()
        : problem
            .urnTilt(toBeat)
            .filter(
                tilt ->
                    tilt.urn.draws <= MAX_DRAWS
                        && tilt.logOdds(0) < 0
                        && problem.grid(tilt).isUsable())
            .map(tilt -> new FewDrawsInversion(tilt, problem.grid(tilt)));
  }

  FewDrawsInversion(UrnTilt tilt, FrequencyGrid grid) {
    this.tilt = tilt;
    this.grid = grid;
    draws = (int) tilt.urn.draws;
    offsets = tilt.offsets();
    odds = new double[offsets.length];
    Arrays.setAll(odds, tilt::minorOdds);
    WideSum logNone = new WideSum();
    for (int group = 0; group < odds.length; group++) {
      logNone.add(-(double) tilt.urn.counts[group] * Math.log1p(odds[group]));
    }
    noneDrawn = Math.exp(logNone.value().doubleValue());
    double[] sums = new double[draws];
    double[] weights = counts();
    int orders = 0;
    while (orders < draws && (orders == 0 || sums[orders - 1] > 1e-19)) {
      sums[orders++] = Arrays.stream(timesOdds(weights)).sum();
    }
    powerSums = Arrays.copyOf(sums, orders);
    double exact = new Identities().of(powerSums, new double[orders]).real();
    amplification = exact > 0 ? draws * bound(1) / (noneDrawn * exact) : Double.POSITIVE_INFINITY;
  }

  private double[] counts() {
    return Arrays.stream(tilt.urn.counts, 0, odds.length).asDoubleStream().toArray();
  }

  private double[] timesOdds(double[] weights) {
    for (int group = 0; group < weights.length; group++) {
      weights[group] *= odds[group];
    }
    return weights;
  }

  /**
   * A bound on |ψ| where the first power sum has a share of its full size: all signs taken as +.
   */
  private double bound(double share) {
    double[] complete = new double[draws + 1];
    complete[0] = 1;
    for (int k = 1; k <= draws; k++) {
      double sum = share * powerSums[0] * complete[k - 1];
      for (int order = 2; order <= Math.min(k, powerSums.length); order++) {
        sum += powerSums[order - 1] * complete[k - order];
      }
      complete[k] = sum / k;
    }
    return noneDrawn * complete[draws];
  }

  /** The deficit of the first power sum from which |ψ| is within an allowance. */
  private double deficitFor(double allowance) {
    double safe = 0;
    for (double step = 0.5; step > 0.002; step /= 2) {
      safe += bound(safe + step) <= allowance ? step : 0;
    }
    return safe > 0 ? powerSums[0] * (1 - safe) : Double.POSITIVE_INFINITY;
  }

  private Comb comb() {
    // The power sums of one tooth are held together, in at most 64 MiB.
    return new Comb(
        grid.bits, odds.length, 22 - (32 - Integer.numberOfLeadingZeros(powerSums.length - 1)));
  }

  /**
   * For each order a transform, and at each frequency the identities, a test and perhaps a term.
   */
  private double everyFrequencyCost() {
    double identities = powerSums.length * Cost.CHAINED_PRODUCT * (2 + draws / 2.0);
    return powerSums.length * comb().cost(odds.length)
        + (double) grid.half() * (identities + 4 * Cost.EXPONENTIAL);
  }

  private double peakCost() {
    return powerSums.length * Cost.CHAINED_PRODUCT * (odds.length + draws)
        + Cost.STORED_PHASOR * odds.length;
  }

  /** Skipping frequencies pays where a typical one has too little to add. */
  private Optional<PeakSearch> planSearch() {
    double[] weights = timesOdds(counts());
    double typical = Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum()) / powerSums[0];
    boolean pays = bound(Math.min(1, 3 * typical)) < grid.allowance(grid.half() / 4);
    return pays
        ? Optional.of(
            new PeakSearch(
                new WeightedScores(offsets, weights), grid, grid.byOctave(this::deficitFor)))
        : Optional.empty();
  }

  private double screenedCost() {
    return search
        .get()
        .map(planned -> planned.cost() + USUAL_PEAKS * peakCost())
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public double cost() {
    return amplification < MAX_AMPLIFICATION
        ? Math.min(everyFrequencyCost(), screenedCost())
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public Solution solve(Work work) {
    Window window = new Window(grid, UrnTilt.FROZEN_ERROR);
    if (screenedCost() < everyFrequencyCost()) {
      List<WeightedScores.Peak> peaks = search.get().orElseThrow().run(work);
      if (peaks.size() * peakCost() < everyFrequencyCost()) {
        work.expect(peaks.size() * peakCost());
        peaks.forEach(peak -> addPeak(window, peak.frequency(), work));
        return window;
      }
    }
    work.expect(everyFrequencyCost());
    Comb comb = comb();
    for (long tooth = 0; tooth < comb.teeth(); tooth++) {
      work.spend(everyFrequencyCost() / (double) comb.teeth());
      addTooth(window, comb, tooth);
    }
    return window;
  }

  private void addPeak(Window window, long frequency, Work work) {
    work.spend(peakCost());
    double[] real = new double[powerSums.length];
    double[] imaginary = new double[powerSums.length];
    Phasor phasor = new Phasor();
    for (int group = 0; group < odds.length; group++) {
      phasor.at(grid.angle(frequency) * offsets[group]);
      double re = (double) tilt.urn.counts[group];
      double im = 0;
      for (int order = 0; order < real.length; order++) {
        double next = odds[group] * (re * phasor.cos - im * phasor.sin);
        im = odds[group] * (re * phasor.sin + im * phasor.cos);
        re = next;
        real[order] += re;
        imaginary[order] += im;
      }
    }
    add(window, frequency, new Identities().of(real, imaginary), Math.sqrt(odds.length));
  }

  private void addTooth(Window window, Comb comb, long tooth) {
    double[][] sums = new double[powerSums.length][];
    double[] weights = counts();
    long[] multiples = new long[offsets.length];
    for (int order = 0; order < sums.length; order++) {
      Arrays.setAll(multiples, group -> multiples[group] + offsets[group]);
      sums[order] = comb.sums(tooth, multiples, timesOdds(weights));
    }
    double[] allowances = grid.byOctave(allowance -> allowance / noneDrawn);
    double[] real = new double[sums.length];
    double[] imaginary = new double[sums.length];
    Identities identities = new Identities();
    for (int place = 0; place < comb.length(); place++) {
      long frequency = comb.frequency(tooth, place);
      if (frequency >= 0) {
        for (int order = 0; order < sums.length; order++) {
          real[order] = sums[order][2 * place];
          imaginary[order] = sums[order][2 * place + 1];
        }
        identities.of(real, imaginary);
        long mirrored = Math.min(frequency, 2 * grid.half() - frequency);
        if (Math.abs(identities.real()) + Math.abs(identities.imaginary())
            > allowances[FrequencyGrid.octave(mirrored)]) {
          add(window, frequency, identities, 4);
        }
      }
    }
  }

  private void add(Window window, long frequency, Identities value, double roundingsPerSum) {
    long lowestSum = tilt.urn.minSum() - draws * tilt.urn.scores[tilt.urn.boundary];
    Phasor back = new Phasor().at(-grid.angle(frequency) * lowestSum);
    double real = noneDrawn * (value.real() * back.cos - value.imaginary() * back.sin);
    double imaginary = noneDrawn * (value.real() * back.sin + value.imaginary() * back.cos);
    double size = Math.abs(real) + Math.abs(imaginary);
    window.add(
        frequency,
        real,
        imaginary,
        0x1p-53 * (amplification * tilt.countChance() + draws * roundingsPerSum * size));
  }

  /** Newton's identities, k·e_k = Σ (−1)^{r−1} e_{k−r} P_r, with room for their steps. */
  private final class Identities {
    private final double[] real = new double[draws + 1];
    private final double[] imaginary = new double[draws + 1];

    Identities of(double[] sumsReal, double[] sumsImaginary) {
      real[0] = 1;
      for (int k = 1; k <= draws; k++) {
        double re = 0;
        double im = 0;
        for (int r = Math.min(k, sumsReal.length); r >= 1; r--) {
          re = real[k - r] * sumsReal[r - 1] - imaginary[k - r] * sumsImaginary[r - 1] - re;
          im = real[k - r] * sumsImaginary[r - 1] + imaginary[k - r] * sumsReal[r - 1] - im;
        }
        real[k] = re / k;
        imaginary[k] = im / k;
      }
      return this;
    }

    double real() {
      return real[draws];
    }

    double imaginary() {
      return imaginary[draws];
    }
  }
}
