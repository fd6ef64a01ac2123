package org.rankstat.api;

/** Gives every tie group its score. */
@FunctionalInterface
public interface RankScheme {
  /** A new array with one finite score for each group, in the groups' order. */
  double[] scores(TieGroups groups, TieRule rule);

  /** False when scores depend on the values, so that sizes alone give no null distribution. */
  default boolean distributionFree() {
    return true;
  }

  /** The scheme that scores ranks by a function, under either tie rule. */
  static RankScheme of(ScoreFunction function) {
    return (groups, rule) -> {
      double[] scores = new double[groups.size()];
      long total = groups.total();
      long firstRank = 1;
      for (int group = 0; group < scores.length; group++) {
        long count = groups.count(group);
        scores[group] =
            count == 1 || rule == TieRule.MID_RANKS
                ? function.score((double) firstRank + (double) (count - 1) / 2, total)
                : function.meanScore(firstRank, count, total);
        firstRank += count;
      }
      return scores;
    };
  }
}
