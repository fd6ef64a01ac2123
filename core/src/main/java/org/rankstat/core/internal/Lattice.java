package org.rankstat.core.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.Scores;
import org.rankstat.core.internal.exact.Urn;

/**
 * Scores recognised as fractions with one denominator, and so as whole numbers of steps above the
 * lowest score. Sums of those whole numbers are free of rounding.
 */
public final class Lattice {
  /** A score may be this far, relatively, from its fraction: a few roundings. */
  private static final double TOLERANCE = 0x1p-51;

  /** Up to here, the tolerance is well below one unit of the numerator. */
  private static final double MAX_NUMERATOR = 0x1p47;

  private static final double MAX_SUM = 0x1p63 * 0.99;

  private final long denominator;
  private final long lowestNumerator;
  private final long step;
  private final Urn urn;

  private Lattice(Scores scores, long m, long denominator) {
    this.denominator = denominator;
    lowestNumerator = numerator(scores.score(0));
    long[] steps = new long[scores.size()];
    long[] counts = new long[scores.size()];
    long common = 0;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = numerator(scores.score(i)) - lowestNumerator;
      counts[i] = scores.count(i);
      common = common == 1 ? 1 : ArithmeticUtils.gcd(common, steps[i]);
    }
    step = Math.max(common, 1);
    // Scores that differed only by rounding now coincide.
    int last = 0;
    for (int i = 1; i < steps.length; i++) {
      long index = step == 1 ? steps[i] : steps[i] / step;
      if (index == steps[last]) {
        counts[last] += counts[i];
      } else {
        steps[++last] = index;
        counts[last] = counts[i];
      }
    }
    urn =
        last + 1 == steps.length
            ? new Urn(steps, counts, m)
            : new Urn(Arrays.copyOf(steps, last + 1), Arrays.copyOf(counts, last + 1), m);
  }

  /** The lattice of the scores, if they have one whose sums of m scores fit in a long. */
  public static Optional<Lattice> of(Scores scores, long m) {
    double lowest = scores.score(0);
    double highest = scores.score(scores.size() - 1);
    double largest = Math.max(Math.abs(lowest), Math.abs(highest));
    long denominator = commonDenominator(scores, largest);
    if (denominator == 0) {
      denominator = commonPowerOfTen(scores, largest, highest - lowest);
    }
    if (denominator == 0) {
      return Optional.empty();
    }
    Lattice lattice = new Lattice(scores, m, denominator);
    double top = (highest - lowest) / lattice.step();
    return top < 0x1p53 && top * (double) m < MAX_SUM ? Optional.of(lattice) : Optional.empty();
  }

  /** The denominator of scores that are simple fractions or short decimals, or 0. */
  private static long commonDenominator(Scores scores, double largest) {
    long denominator = 1;
    boolean rounded = false;
    for (int i = 0; i < scores.size(); i++) {
      double scaled = scores.score(i) * (double) denominator;
      if (scaled != Math.rint(scaled)) {
        long factor = isWhole(scaled) ? 1 : denominatorOf(scaled, scores.count(i));
        if (factor == 0 || (double) denominator * (double) factor > 0x1p60) {
          return 0;
        }
        denominator *= factor;
        double whole = scores.score(i) * (double) denominator;
        rounded |= Long.bitCount(denominator) > 1 || whole != Math.rint(whole);
      }
    }
    return largest * (double) denominator > (rounded ? MAX_NUMERATOR : 0x1p61) ? 0 : denominator;
  }

  /**
   * The denominator of long decimals that lie close together, such as timestamps, or 0. As doubles,
   * their equal sums would differ by far more than real-valued sums may.
   */
  private static long commonPowerOfTen(Scores scores, double largest, double range) {
    for (double power = 10;
        power <= 1e18 && largest * power < 1e15 && range * power < 1e12;
        power *= 10) {
      int fitting = 0;
      while (fitting < scores.size()
          && Math.rint(scores.score(fitting) * power) / power == scores.score(fitting)) {
        fitting++;
      }
      if (fitting == scores.size()) {
        return (long) power;
      }
    }
    return 0;
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= TOLERANCE * Math.abs(value);
  }

  /** A denominator that is convincingly the value's own, or 0. */
  private static long denominatorOf(double value, long count) {
    long simple = simpleDenominator(value);
    if (simple > 0) {
      return simple;
    }
    // An average score is a simple fraction divided by the size of its tie group.
    long ofSum = simpleDenominator(value * (double) count);
    if (ofSum > 0 && ofSum <= 12) {
      return ofSum * count;
    }
    // Data as scores are decimals.
    for (long power = 10; power <= 1e18 && Math.abs(value) * (double) power < 1e12; power *= 10) {
      if (isWhole(value * (double) power)) {
        return power;
      }
    }
    return 0;
  }

  /** Walks the continued fraction for as long as a fit would be unlikely to be chance. */
  private static long simpleDenominator(double value) {
    double limit = Math.max(4, Math.min(1e9, Math.sqrt(1e-3 / (TOLERANCE * Math.abs(value)))));
    double rest = Math.abs(value) % 1;
    double before = 0;
    double denominator = 1;
    while (denominator <= limit) {
      if (isWhole(value * denominator)) {
        return (long) denominator;
      }
      double inverse = 1 / rest;
      double quotient = Math.floor(inverse);
      rest = inverse - quotient;
      double next = quotient * denominator + before;
      before = denominator;
      denominator = next;
    }
    return 0;
  }

  private long numerator(double score) {
    return Math.round(score * (double) denominator);
  }

  /** The scores as whole numbers of steps. */
  public Urn urn() {
    return urn;
  }

  /** The size of one step. */
  public double step() {
    return (double) step / (double) denominator;
  }

  /** How many steps a score lies above the lowest. */
  public long steps(double score) {
    long above = numerator(score) - lowestNumerator;
    return step == 1 ? above : above / step;
  }

  /** The score sums, from the smallest. */
  LatticeRows rows() {
    DD first =
        DD.of(lowestNumerator)
            .multiply(DD.of(urn.draws()))
            .add(DD.of(urn.minSum()).multiply(DD.of(step)));
    return new LatticeRows(first, step, denominator, urn.range());
  }
}
