package org.rankstat.core;

import org.rankstat.api.InputException;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.core.internal.scoring.ScoredSamples;

/** Makes null models, for studying a test's distribution apart from any p-value. */
public final class NullModels {
  private static final long MAX_UNTIED = 4_000_000;

  private NullModels() {}

  /** The model of m against n distinct values, at most 4,000,000 in all. */
  public static NullModel untied(RankStatistic statistic, long m, long n) {
    if (!statistic.rankScheme().distributionFree()) {
      throw new InputException(
          "The distribution of "
              + statistic.id()
              + " depends on the data, so sizes alone do not give it.");
    }
    if (m < 1 || n < 1 || m > MAX_UNTIED - n) {
      throw new InputException(
          "Sample sizes must be at least 1, and at most "
              + MAX_UNTIED
              + " together, not "
              + m
              + " and "
              + n
              + ".");
    }
    TieGroups.Builder ranks = TieGroups.builder((int) (m + n));
    for (int rank = 1; rank <= m + n; rank++) {
      ranks.add(rank, rank <= m ? 1 : 0, rank <= m ? 0 : 1);
    }
    return new ScoreModel(
        statistic, new ScoredSamples(statistic, ranks.build(), TieRule.MID_RANKS));
  }

  /** The model conditional on the ties of these samples. */
  public static NullModel of(RankStatistic statistic, TieGroups samples, TieRule rule) {
    return new ScoreModel(
        statistic, new ScoredSamples(statistic, statistic.prepare(samples), rule));
  }
}
