package org.rankstat.wmw;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.rankstat.api.GeneratingFunction;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Scale;
import org.rankstat.api.TieRule;

/** The Wilcoxon-Mann-Whitney test of location: each observation scores its rank. */
public final class WilcoxonMannWhitney implements RankStatistic {
  /** For {@link java.util.ServiceLoader}. */
  public WilcoxonMannWhitney() {}

  @Override
  public String id() {
    return "wmw";
  }

  @Override
  public String description() {
    return "Wilcoxon-Mann-Whitney test";
  }

  @Override
  public RankScheme rankScheme() {
    // The mean of the ranks is the mid-rank, so the tie rules agree.
    RankScheme ranks = RankScheme.of((rank, total) -> rank);
    return (groups, rule) -> ranks.scores(groups, TieRule.MID_RANKS);
  }

  @Override
  public Optional<GeneratingFunction> generatingFunction(long m, long n) {
    long factors = Math.min(m, n);
    long larger = Math.max(m, n);
    return Optional.of(
        GeneratingFunction.quotient(
            lowestRankSum(m),
            LongStream.rangeClosed(larger + 1, larger + factors).toArray(),
            LongStream.rangeClosed(1, factors).toArray()));
  }

  @Override
  public List<Scale> scales(long m, long n) {
    return List.of(
        Scale.of("u", "U", 1, lowestRankSum(m)),
        Scale.of("w", "W", 2, lowestRankSum(m)),
        Scale.of("rank-sum", "R", 1, 0));
  }

  @Override
  public double continuityCorrection(NullModel model) {
    return 0.5;
  }

  private static double lowestRankSum(long m) {
    return (double) m * (double) (m + 1) / 2;
  }
}
