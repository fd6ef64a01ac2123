package com.example.plugin;

import org.rankstat.api.RankStatistic;
import org.rankstat.testkit.RankStatisticContract;

class TopTest extends RankStatisticContract {
  @Override
  protected RankStatistic statistic() {
    return new Top();
  }
}
