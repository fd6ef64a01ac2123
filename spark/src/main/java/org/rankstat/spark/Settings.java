package org.rankstat.spark;

import java.io.Serializable;
import org.rankstat.api.Alternative;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;

/**
 * The settings of a {@link SparkRankTest}, written only before the test that holds them is built.
 */
final class Settings implements Serializable, Cloneable {
  private static final long serialVersionUID = 1;

  final Factory<? extends RankStatistic> statistic;
  Factory<Method> method = Method::auto;
  Alternative alternative = Alternative.TWO_SIDED;
  TwoSidedRule twoSided = TwoSidedRule.DOUBLED;
  TieRule ties = TieRule.MID_RANKS;

  /** Empty where the labels come from the data. */
  String[] groups = {};

  /** 0 asks for no estimate. */
  double confidence;

  /** The engine tests so many in 512 MiB. */
  int maxDistinct = 2_000_000;

  Settings(Factory<? extends RankStatistic> statistic) {
    this.statistic = statistic;
  }

  Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  RankTest localTest() {
    RankTest test =
        RankTest.of(statistic.create())
            .withAlternative(alternative)
            .withTwoSided(twoSided)
            .withTies(ties)
            .withMethod(method.create());
    return confidence == 0 ? test : test.withConfidence(confidence);
  }
}
