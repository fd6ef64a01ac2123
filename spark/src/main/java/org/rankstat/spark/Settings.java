package org.rankstat.spark;

import java.io.Serializable;
import org.rankstat.api.Alternative;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.SignedStatistic;
import org.rankstat.api.Statistic;
import org.rankstat.api.TieRule;
import org.rankstat.core.Configurable;
import org.rankstat.core.Method;
import org.rankstat.core.PairedTest;
import org.rankstat.core.RankTest;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.ZeroRule;

/**
 * The settings of a {@link SparkRankTest}, written only before the test that holds them is built.
 */
final class Settings implements Serializable, Cloneable {
  private static final long serialVersionUID = 1;

  /** Of two samples, or of signed ranks. */
  final Factory<? extends Statistic> statistic;

  ZeroRule zeros = ZeroRule.DROP;
  double shift;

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

  Settings(Factory<? extends Statistic> statistic) {
    this.statistic = statistic;
  }

  Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  boolean isSigned() {
    return statistic.create() instanceof SignedStatistic;
  }

  /**
   * What gives the scores. Signed ranks score the sizes of the differences, with the positive as x.
   */
  RankStatistic scoring() {
    return statistic.create() instanceof SignedStatistic signed
        ? new OfSizes(signed.id(), RankScheme.of(signed.scoreFunction()))
        : (RankStatistic) statistic.create();
  }

  private record OfSizes(String id, RankScheme rankScheme) implements RankStatistic {}

  RankTest localTest() {
    return applyTo(RankTest.of(scoring()));
  }

  PairedTest pairedTest() {
    return applyTo(PairedTest.of((SignedStatistic) statistic.create())).withZeros(zeros);
  }

  private <T extends Configurable<T>> T applyTo(T defaults) {
    T test =
        defaults
            .withAlternative(alternative)
            .withTwoSided(twoSided)
            .withTies(ties)
            .withMethod(method.create());
    return confidence == 0 ? test : test.withConfidence(confidence);
  }
}
