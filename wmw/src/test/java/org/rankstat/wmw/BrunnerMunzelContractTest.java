package org.rankstat.wmw;

import org.rankstat.api.PermutationStatistic;
import org.rankstat.testkit.PermutationStatisticContract;

class BrunnerMunzelContractTest extends PermutationStatisticContract {
  @Override
  protected PermutationStatistic statistic() {
    return new BrunnerMunzel();
  }
}
