package org.rankstat.core;

import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.core.internal.LatticeTable;
import org.rankstat.core.internal.ScoreModel;

/** Exact distributions of the models that {@link NullModels} makes. */
public final class ExactDistributions {
  private ExactDistributions() {}

  /**
   * A distribution that computes each probability when asked, and remembers its work. Its methods
   * throw {@link OutOfReachException} where they cannot be exact.
   */
  public static NullDistribution of(NullModel model) {
    return table(model);
  }

  /**
   * The whole distribution.
   *
   * @throws OutOfReachException if it is too large
   */
  public static DistributionTable table(NullModel model) {
    return new LatticeTable(
        ((ScoreModel) model)
            .lattice()
            .orElseThrow(() -> new OutOfReachException("The scores have no lattice.")));
  }

  /** At most how many rows {@link #table} would have, found quickly. */
  public static long tableSize(NullModel model) {
    return model.latticeStep() == 0
        ? Long.MAX_VALUE
        : Math.round((model.max() - model.min()) / model.latticeStep()) + 1;
  }
}
