package org.rankstat.spark;

import org.apache.commons.numbers.core.DD;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;

/**
 * Scores a stretch of one key's sorted tie groups, knowing only how many observations precede it.
 * The rank scheme sees a block of groups at a time, between one group that stands for all smaller
 * values and one for all larger.
 */
final class RankScanner {
  private static final int BLOCK = 1 << 18;

  private final RankScheme scheme;
  private final TieRule rule;
  private final long total;
  private long before;
  private long inBlock;
  private int groupsInBlock;
  private TieGroups.Builder block;
  private ScoreSums sums = ScoreSums.NONE;

  RankScanner(RankScheme scheme, TieRule rule, long before, long total) {
    this.scheme = scheme;
    this.rule = rule;
    this.before = before;
    this.total = total;
    block = startBlock(before);
  }

  /** Whether each score follows from its group's own ranks, judged by a small example. */
  static boolean suits(RankStatistic statistic, TieRule rule) {
    long[] counts = {2, 1, 3, 1, 2, 1, 1};
    TieGroups.Builder builder = TieGroups.builder(counts.length);
    for (int group = 0; group < counts.length; group++) {
      builder.add(Math.exp(group), counts[group] - group % 2, group % 2);
    }
    TieGroups example = builder.build();
    RankScheme scheme = statistic.rankScheme();
    if (!scheme.distributionFree() || !example.equals(statistic.prepare(example))) {
      return false;
    }
    double[] scores = scheme.scores(example, rule);
    long before = 0;
    for (int group = 0; group < counts.length; group++) {
      RankScanner alone = new RankScanner(scheme, rule, before, example.total());
      alone.add(1, counts[group] - 1);
      if (!(Math.abs(alone.finish().inX().doubleValue() - scores[group])
          <= 1e-12 * (1 + Math.abs(scores[group])))) {
        return false;
      }
      before += counts[group];
    }
    return true;
  }

  private static TieGroups.Builder startBlock(long before) {
    return TieGroups.builder(16).add(-1, before / 2, before - before / 2);
  }

  void add(long x, long y) {
    block.add(groupsInBlock++, x, y);
    inBlock += x + y;
    if (groupsInBlock == BLOCK) {
      flush();
    }
  }

  ScoreSums finish() {
    if (groupsInBlock > 0) {
      flush();
    }
    return sums;
  }

  private void flush() {
    long after = total - before - inBlock;
    block.add(groupsInBlock, after - after / 2, after / 2);
    try {
      sums = sums.plus(score(block.build(), before > 0 ? 1 : 0));
    } catch (RuntimeException e) {
      sums = sums.plus(ScoreSums.failed(ResultRows.reason(e)));
    }
    before += inBlock;
    inBlock = 0;
    groupsInBlock = 0;
    block = startBlock(before);
  }

  private ScoreSums score(TieGroups groups, int first) {
    // Without ties the rules agree, and mid-ranks spare averaging over the two outer groups.
    double[] scores = scheme.scores(groups, inBlock == groupsInBlock ? TieRule.MID_RANKS : rule);
    DD inX = DD.ZERO;
    DD inAll = DD.ZERO;
    DD squares = DD.ZERO;
    for (int group = first; group < first + groupsInBlock; group++) {
      DD ofGroup = DD.ofProduct(scores[group], (double) groups.count(group));
      inX = inX.add(DD.ofProduct(scores[group], (double) groups.xCount(group)));
      inAll = inAll.add(ofGroup);
      squares = squares.add(ofGroup.multiply(scores[group]));
    }
    return squares.isFinite()
        ? new ScoreSums(inX, inAll, squares, null)
        : ScoreSums.failed("The test has a score that is not finite.");
  }
}
