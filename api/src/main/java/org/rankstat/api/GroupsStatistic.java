package org.rankstat.api;

import java.util.List;
import java.util.Map;

/**
 * A test of several groups: a rank scheme, and the form in which the groups' scores are compared.
 * Found by {@link java.util.ServiceLoader}.
 */
public interface GroupsStatistic extends Statistic {
  /** What is shuffled, and what is computed. */
  enum Form {
    /** Independent groups: the quadratic form of their score sums. */
    ONE_WAY,
    /** Blocks with one value for each group: the same form, with scores within blocks. */
    BLOCKS,
    /**
     * Independent groups: the pairs that rise along them, a tie counting half. It has no scores.
     */
    TREND,
    /** Blocks: the sum of each group's number, from 1, times its score sum. */
    TREND_IN_BLOCKS,
    /** Two of the independent groups: the standardized difference of their mean scores. */
    CONTRAST;

    /** Whether the values come in blocks. */
    public boolean hasBlocks() {
      return this == BLOCKS || this == TREND_IN_BLOCKS;
    }

    /** Whether only large values are extreme, so that there is no one-sided test. */
    public boolean isQuadratic() {
      return this == ONE_WAY || this == BLOCKS;
    }
  }

  /** The design and the statistic. */
  Form form();

  /** By default the mid-ranks. It sees the first group as x, and all others as y. */
  default RankScheme rankScheme() {
    return (groups, rule) -> RankScheme.of((rank, total) -> rank).scores(groups, TieRule.MID_RANKS);
  }

  /** The statistic's name in print. */
  default String symbol() {
    return form().isQuadratic() ? "Q" : "S";
  }

  /** Named effect sizes, from the statistic and the sizes of the groups. */
  default Map<String, Double> effects(double statistic, List<Long> sizes) {
    return Map.of();
  }
}
