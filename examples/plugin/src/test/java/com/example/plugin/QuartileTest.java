package com.example.plugin;

import org.rankstat.api.RankStatistic;
import org.rankstat.testkit.RankStatisticContract;

class QuartileTest extends RankStatisticContract {
  @Override
  protected RankStatistic statistic() {
    return new Quartile();
  }
}
