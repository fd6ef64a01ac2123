package org.rankstat.core.internal.exact;

import java.util.Arrays;
import java.util.List;

/**
 * Inverts φ(u, v), the transform of the number drawn and their excess, for any scores. It skips the
 * points where |φ| ≤ exp(−(W − |h(v)| cos(u + arg h(v)))) is within the grid's allowance.
 */
final class TiedInversion implements Regime {
  /** The share of the allowed error left for counts that alias to m. */
  private static final double COUNT_ALIASED = 0.1;

  private final Tilt tilt;
  private final FrequencyGrid grid;
  private final WeightedScores weighted;
  private final double[] deficits;
  private final PeakSearch search;

  /** K, the number of angles u. */
  private final int angles;

  TiedInversion(Tilt tilt, FrequencyGrid grid) {
    this.tilt = tilt;
    this.grid = grid;
    double[] weights = new double[tilt.end - tilt.first];
    Arrays.setAll(weights, i -> tilt.weight(tilt.first + i));
    weighted = new WeightedScores(tilt.offsets(), weights);
    deficits = grid.byOctave(allowance -> -Math.log(allowance));
    search = new PeakSearch(weighted, grid, deficits);
    // Bernstein: the count is d or more from its mean with chance at most 2 exp(−d² / (2W + 2d/3)).
    double logRarity = -Math.log(COUNT_ALIASED * grid.goal.allowed() / 2.02);
    double distance =
        logRarity / 3 + Math.sqrt(logRarity * (logRarity / 9 + 2 * tilt.countVariance()));
    angles = (int) Math.ceil(distance + Math.abs(tilt.countError()));
  }

  @Override
  public double cost() {
    double pointCost = 30;
    long largestSquared = DirectFactors.largestSquared(tilt);
    for (int group = tilt.first; group < tilt.end; group++) {
      pointCost += DirectFactors.cost(tilt.urn.counts[group], largestSquared);
    }
    double sidePeaks = weighted.shareBelow(deficits[grid.bits]) * (double) grid.half();
    double width = angles * Math.min(1, 0.4 * Math.sqrt(deficits[0] / weighted.total));
    return sidePeaks > Window.MAX_FREQUENCIES
        ? Double.POSITIVE_INFINITY
        : search.cost() + 400 * Math.min(pointCost, 2000) + sidePeaks * (width + 3) * pointCost;
  }

  @Override
  public Solution solve(Work work) {
    List<WeightedScores.Peak> peaks = search.run(work);
    List<Factors> factors = Factors.of(tilt);
    Window window = new Window(grid, COUNT_ALIASED * grid.goal.allowed() + Tilt.FROZEN_ERROR);
    // φ is taken relative to the smallest sum.
    long lowestCount = 0;
    long lowestSum = 0;
    for (int group = tilt.first; group <= tilt.urn.boundary; group++) {
      lowestCount += tilt.urn.takenAtMinimum(group);
      lowestSum += tilt.urn.takenAtMinimum(group) * tilt.urn.offset(group);
    }
    Row row = new Row(Math.min(angles, 4096));
    double start = work.spent();
    for (int done = 0; done < peaks.size(); done++) {
      if (done % 256 == 255) {
        work.forecast(start, done, (peaks.size() - done) / 2.0);
      }
      WeightedScores.Peak peak = peaks.get(done);
      long v = grid.angle(peak.frequency());
      fill(row, peak, lowestCount, v * lowestSum);
      work.spend(100 + 25.0 * row.size);
      for (Factors part : factors) {
        part.multiply(row, v, work);
      }
      row.sumInto(window, peak.frequency(), 1.0 / angles);
    }
    return window;
  }

  /** Lists the angles u at which the bound on |φ| exceeds the allowance. */
  private void fill(Row row, WeightedScores.Peak peak, long lowestCount, long lowestRotation) {
    double room =
        deficits[FrequencyGrid.octave(peak.frequency())] - (weighted.total - peak.height());
    double reach = Math.max(0, room) / (2 * peak.height());
    double halfWidth = reach < 1 ? Math.asin(Math.sqrt(reach)) / Math.PI : 0.5;
    double middle = -Math.atan2(peak.imaginary(), peak.real()) / (2 * Math.PI);
    long first = (long) Math.ceil((middle - halfWidth) * angles);
    long last =
        reach < 1
            ? Math.min(first + angles - 1, (long) Math.floor((middle + halfWidth) * angles))
            : first + angles - 1;
    if (last - first >= row.angles.length) {
      throw new Work.Declined();
    }
    // A turn divided by K, as a whole part and a fraction.
    long spacing = Long.divideUnsigned(-1, angles);
    double fraction = (double) (Long.remainderUnsigned(-1, angles) + 1) / angles;
    Phasor scratch = new Phasor();
    row.size = 0;
    for (long k = first; k <= last; k++) {
      long u = k * spacing + Math.round((double) k * fraction);
      row.add(u, -u * lowestCount - lowestRotation, scratch);
    }
  }
}
