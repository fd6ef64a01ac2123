package org.rankstat.analysis.lookup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Scale;
import org.rankstat.options.Names;

/** Finds the scale that a user named. */
final class Scales {
  private Scales() {}

  /** The scale with this id, or without one the scale of the test's statistic. */
  static Scale of(RankStatistic statistic, long m, long n, @Nullable String id) {
    List<Scale> scales = statistic.scales(m, n);
    for (Scale scale : scales) {
      if (id == null || scale.id().equals(id)) {
        return scale;
      }
    }
    throw new InputException(
        Names.unknown(
            statistic.id() + " scale",
            String.valueOf(id),
            scales.stream().map(Scale::id).toList()));
  }
}
