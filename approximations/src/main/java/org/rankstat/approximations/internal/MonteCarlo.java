package org.rankstat.approximations.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.simple.RandomSource;
import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.Tail;
import org.rankstat.api.UnsupportedModelException;

/** The score sums of random splits, all drawn at once so that queries change nothing. */
public final class MonteCarlo implements DistributionApproximation<MonteCarlo.Options> {
  /** The sums are kept, at 8 bytes each. */
  private static final int MAX_DRAWS = 10_000_000;

  /** The most work in all, in steps that each cost about one random number. */
  private static final long MAX_STEPS = 10_000_000_000L;

  /** The number of random splits, and the seed that fixes them. */
  public record Options(int draws, long seed) {
    public Options {
      Checks.inRange("draws", draws, 1, MAX_DRAWS);
    }
  }

  @Override
  public String id() {
    return "monte-carlo";
  }

  @Override
  public String description() {
    return "Monte Carlo permutation estimate";
  }

  @Override
  public Options defaultOptions() {
    return new Options(100_000, 1);
  }

  @Override
  public int fallbackPriority() {
    return 5;
  }

  @Override
  public NullDistribution approximate(NullModel model, Options options) {
    Support support = Support.of(model);
    SplitSampler sampler =
        new SplitSampler(model, RandomSource.XO_RO_SHI_RO_128_PP.create(options.seed()));
    long affordable = MAX_STEPS / sampler.stepsPerDraw();
    if (options.draws() > affordable) {
      throw new UnsupportedModelException(
          "Monte Carlo is limited to "
              + MAX_STEPS
              + " steps, and one draw from these samples takes "
              + sampler.stepsPerDraw()
              + ". Set draws to at most "
              + affordable
              + ", or use saddlepoint.");
    }
    double centre = model.mean() - support.min();
    double[] excesses = new double[options.draws()];
    for (int draw = 0; draw < excesses.length; draw++) {
      Checks.notInterrupted();
      excesses[draw] = centre + sampler.nextDeviation();
    }
    Arrays.sort(excesses);
    return new Simulated(support, excesses);
  }

  /** The observed split counts as one more draw, so a tail that can occur is never 0. */
  private static final class Simulated implements NullDistribution {
    /** So many draws in a tail give it to about 10%. */
    private static final int FEWEST_IN_TAIL = 100;

    private final Support support;
    private final double[] excesses;

    Simulated(Support support, double[] excesses) {
      this.support = support;
      this.excesses = excesses;
    }

    @Override
    public double lower(double s) {
      double cut = support.cutAbove(s);
      return Double.isNaN(s) ? s : cut < 0 ? 0 : share(drawsBelow(cut) + 1);
    }

    @Override
    public double upper(double s) {
      double cut = support.cutBelow(s);
      return Double.isNaN(s)
          ? s
          : cut > support.range() ? 0 : share(excesses.length - drawsBelow(cut) + 1);
    }

    @Override
    public double mass(double s) {
      return Double.isNaN(s)
          ? s
          : share(drawsBelow(support.cutAbove(s)) - drawsBelow(support.cutBelow(s)));
    }

    @Override
    public OptionalDouble standardError(double probability) {
      return OptionalDouble.of(Math.sqrt(probability * (1 - probability) / excesses.length));
    }

    @Override
    public List<String> warnings(Tail tail, double s) {
      int inTail =
          tail == Tail.LOWER
              ? drawsBelow(support.cutAbove(s))
              : excesses.length - drawsBelow(support.cutBelow(s));
      return inTail >= FEWEST_IN_TAIL
          ? List.of()
          : List.of(
              "The tail holds "
                  + inTail
                  + " of the "
                  + excesses.length
                  + " draws, so the p-value is "
                  + (inTail == 0 ? "perhaps far too large." : "rough.")
                  + " More draws would sharpen it.");
    }

    private double share(int draws) {
      return draws / (excesses.length + 1.0);
    }

    private int drawsBelow(double cut) {
      int low = 0;
      int high = excesses.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (excesses[middle] < cut) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
