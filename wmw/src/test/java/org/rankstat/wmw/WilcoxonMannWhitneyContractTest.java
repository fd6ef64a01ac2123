package org.rankstat.wmw;

import org.rankstat.api.RankStatistic;
import org.rankstat.testkit.RankStatisticContract;

class WilcoxonMannWhitneyContractTest extends RankStatisticContract {
  @Override
  protected RankStatistic statistic() {
    return new WilcoxonMannWhitney();
  }
}
