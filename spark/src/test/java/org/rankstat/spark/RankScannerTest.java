package org.rankstat.spark;

import static org.apache.spark.sql.functions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.wmw.WilcoxonMannWhitney;

class RankScannerTest {
  @Test
  void ranksCarryAcrossBlocks() {
    long total = 600_000;
    RankScanner scanner =
        new RankScanner(new WilcoxonMannWhitney().rankScheme(), TieRule.MID_RANKS, 0, total);
    for (long rank = 1; rank <= total; rank++) {
      scanner.add(rank % 2, 1 - rank % 2);
    }
    ScoreSums sums = scanner.finish();
    assertThat(sums.inX().longValue()).isEqualTo(total * total / 4);
    assertThat(sums.squares().longValue()).isEqualTo(total * (total + 1) * (2 * total + 1) / 6);
  }

  @Test
  void everyBuiltInTestOfRanksScoresAStretchAsItScoresTheWhole() {
    Random random = new Random(3);
    TieGroups.Builder builder = TieGroups.builder(60);
    for (int group = 0; group < 60; group++) {
      builder.add(group, 1 + random.nextInt(3), random.nextInt(3));
    }
    TieGroups groups = builder.build();
    List<String> unsuited = new ArrayList<>();
    for (RankStatistic statistic : ServiceLoader.load(RankStatistic.class)) {
      for (TieRule rule : TieRule.values()) {
        if (RankScanner.suits(statistic, rule)) {
          double[] scores = statistic.rankScheme().scores(groups, rule);
          double whole = 0;
          for (int group = 0; group < scores.length; group++) {
            whole += scores[group] * (double) groups.xCount(group);
          }
          assertThat(inStretchesOfSeven(statistic, rule, groups))
              .as(statistic.id())
              .isCloseTo(whole, within(1e-8));
        } else {
          unsuited.add(statistic.id());
        }
      }
    }
    assertThat(unsuited).containsOnly("conover", "fisher-pitman", "savage");
  }

  private static double inStretchesOfSeven(
      RankStatistic statistic, TieRule rule, TieGroups groups) {
    double sum = 0;
    long before = 0;
    for (int first = 0; first < groups.size(); first += 7) {
      RankScanner scanner = new RankScanner(statistic.rankScheme(), rule, before, groups.total());
      for (int group = first; group < Math.min(first + 7, groups.size()); group++) {
        scanner.add(groups.xCount(group), groups.yCount(group));
        before += groups.count(group);
      }
      sum += scanner.finish().inX().doubleValue();
    }
    return sum;
  }
}
