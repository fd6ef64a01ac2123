package org.rankstat.approximations;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.NullModels;

/** Null models for tests, made without the modules of the real statistics. */
final class Models {
  static final RankStatistic RANK_SUM = new Scored("ranks", RankScheme.of((rank, total) -> rank));

  static final RankStatistic VALUES =
      new Scored(
          "values",
          (groups, rule) -> IntStream.range(0, groups.size()).mapToDouble(groups::value).toArray());

  private Models() {}

  private record Scored(String id, RankScheme rankScheme) implements RankStatistic {}

  static NullModel rankSum(int m, int n) {
    return NullModels.untied(RANK_SUM, m, n);
  }

  static NullModel ansariBradley(int m, int n) {
    RankScheme folded = RankScheme.of((rank, total) -> Math.min(rank, (double) total + 1 - rank));
    return NullModels.untied(new Scored("folded", folded), m, n);
  }

  /** The sum of m of these scores, each held by one observation. */
  static NullModel of(long m, double... scores) {
    return of(m, scores, IntStream.range(0, scores.length).mapToLong(i -> 1).toArray());
  }

  /** The sum of m scores from a list such as "1:14 2:7", of scores with their counts. */
  static NullModel of(long m, String list) {
    String[][] items =
        Arrays.stream(list.split(" ")).map(item -> item.split(":")).toArray(String[][]::new);
    return of(
        m,
        Arrays.stream(items).mapToDouble(item -> Double.parseDouble(item[0])).toArray(),
        Arrays.stream(items).mapToLong(item -> Long.parseLong(item[1])).toArray());
  }

  static NullModel of(long m, double[] scores, long[] counts) {
    TieGroups.Builder groups = TieGroups.builder(scores.length);
    long left = m;
    for (int group = 0; group < scores.length; group++) {
      long inX = Math.min(left, counts[group]);
      groups.add(group, inX, counts[group] - inX);
      left -= inX;
    }
    return NullModels.of(
        new Scored("given", (g, rule) -> scores.clone()), groups.build(), TieRule.MID_RANKS);
  }
}
