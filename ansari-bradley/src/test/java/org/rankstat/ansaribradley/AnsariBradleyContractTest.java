package org.rankstat.ansaribradley;

import org.rankstat.api.RankStatistic;
import org.rankstat.testkit.RankStatisticContract;

class AnsariBradleyContractTest extends RankStatisticContract {
  @Override
  protected RankStatistic statistic() {
    return new AnsariBradley();
  }
}
