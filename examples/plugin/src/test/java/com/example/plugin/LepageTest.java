package com.example.plugin;

import org.rankstat.api.PermutationStatistic;
import org.rankstat.testkit.PermutationStatisticContract;

class LepageTest extends PermutationStatisticContract {
  @Override
  protected PermutationStatistic statistic() {
    return new Lepage();
  }
}
