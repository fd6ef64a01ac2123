package org.rankstat.benchmarks;

import org.rankstat.ansaribradley.AnsariBradley;
import org.rankstat.approximations.Approximations;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.wmw.WilcoxonMannWhitney;

/** The tests that are timed. An exact one fails rather than approximate. */
public enum Work {
  EXACT,
  NORMAL,
  ANSARI_BRADLEY,
  INTERVAL;

  RankTest test() {
    RankTest wmw = WilcoxonMannWhitney.withDefaults().withMethod(Method.exact());
    return switch (this) {
      case EXACT -> wmw;
      case NORMAL -> wmw.withMethod(Method.approximate(Approximations.normal()));
      case ANSARI_BRADLEY -> AnsariBradley.withDefaults().withMethod(Method.exact());
      case INTERVAL -> wmw.withConfidence(0.95);
    };
  }
}
