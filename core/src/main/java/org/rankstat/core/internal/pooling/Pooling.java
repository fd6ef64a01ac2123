package org.rankstat.core.internal.pooling;

import java.util.Optional;
import org.rankstat.api.TieGroups;
import org.rankstat.core.internal.support.Decimals;
import org.rankstat.exact.numerics.Interruption;

/** Merges two samples into tie groups. */
public final class Pooling {
  private static final int CLOSE_DIGITS = 12;

  /** Values further apart than this, relatively, cannot round to the same 12 digits. */
  private static final double CLOSE = 1.001e-11;

  private Pooling() {}

  /** Pools two samples, neither of which may be empty. */
  public static TieGroups pool(Tally x, Tally y) {
    Interruption.check();
    TieGroups.Builder groups = TieGroups.builder(x.size() + y.size());
    int i = 0;
    int j = 0;
    while (i < x.size() && j < y.size()) {
      double a = x.value(i);
      double b = y.value(j);
      if (a == b) {
        groups.add(a, x.count(i++), y.count(j++));
      } else {
        // Which sample comes next cannot be predicted, so a sign bit stands in for the branch.
        int inX = (int) (Double.doubleToRawLongBits(a - b) >>> 63);
        groups.add(Math.min(a, b), inX * x.count(i), (1 - inX) * y.count(j));
        i += inX;
        j += 1 - inX;
      }
    }
    for (; i < x.size(); i++) {
      groups.add(x.value(i), x.count(i), 0);
    }
    for (; j < y.size(); j++) {
      groups.add(y.value(j), 0, y.count(j));
    }
    return groups.build();
  }

  /** A warning if two values differ only after 12 digits, as the noise of arithmetic does. */
  public static Optional<String> nearTie(TieGroups groups) {
    for (int group = 1; group < groups.size(); group++) {
      double lower = groups.value(group - 1);
      double upper = groups.value(group);
      if (upper - lower <= CLOSE * Math.abs(upper)
          && Decimals.round(lower, CLOSE_DIGITS) == Decimals.round(upper, CLOSE_DIGITS)) {
        return Optional.of(
            "The values "
                + lower
                + " and "
                + upper
                + " agree to 12 digits but were ranked as distinct. If they are meant to tie,"
                + " round before ranking with --digits 12 (withDigits in the library).");
      }
    }
    return Optional.empty();
  }
}
