package org.rankstat.linearscores;

import java.util.Arrays;
import java.util.List;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;

/** The Fisher-Pitman test of the difference of means: each value is its own score. */
public final class FisherPitman implements RankStatistic {
  /** Values that span less than this share of the range vanish in the rounding of a sum. */
  private static final double NARROWEST_MIDDLE = 1e-10;

  /** For {@link java.util.ServiceLoader}, and for use in a library. */
  public FisherPitman() {}

  @Override
  public String id() {
    return "fisher-pitman";
  }

  @Override
  public String description() {
    return "Fisher-Pitman permutation test";
  }

  @Override
  public RankScheme rankScheme() {
    return new Values();
  }

  @Override
  public double continuityCorrection(NullModel model) {
    return model.latticeStep() / 2;
  }

  @Override
  public List<String> warnings(TieGroups samples) {
    int last = samples.size() - 1;
    double middle = samples.value(last - last / 4) - samples.value(last / 4);
    return middle >= NARROWEST_MIDDLE * (samples.value(last) - samples.value(0))
        ? List.of()
        : List.of(
            "Some values are so extreme that rounding can hide the differences among the others,"
                + " which would make the p-value too large. Check them, or use a test of ranks.");
  }

  private static final class Values implements RankScheme {
    @Override
    public double[] scores(TieGroups groups, TieRule rule) {
      double[] scores = new double[groups.size()];
      Arrays.setAll(scores, groups::value);
      return scores;
    }

    @Override
    public boolean distributionFree() {
      return false;
    }
  }
}
