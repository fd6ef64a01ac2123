package org.rankstat.runtime.results;

import java.util.List;

/**
 * How the approximations do where the exact one-sided level α, in either tail, is in (from, to].
 *
 * @param ranking never empty, best first; without the approximations that failed
 */
public record Verdict(double from, double to, List<Standing> ranking) {
  /** The largest absolute percent relative error of an approximation, and where it is. */
  public record Standing(String approximation, double maxPercentError, Size worstAt) {}

  /** The approximation whose largest error is smallest. */
  public Standing best() {
    return ranking.get(0);
  }
}
