package org.rankstat.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Explanation;
import org.rankstat.api.RankStatistic;

/**
 * What one test by one method found in the data of an analysis.
 *
 * @param rows one for each column and subset; unless {@code settings.many()}, a single result
 * @param explanation the working of that single result, if it was asked for
 * @param outOfReach whether a row has no result because an exact one was out of reach
 */
public record Findings(
    RankStatistic statistic,
    TestSettings settings,
    List<Finding> rows,
    @Nullable Explanation explanation,
    boolean outOfReach) {

  /** The names of the effect sizes that any row has, in the test's order. */
  public Set<String> effectNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Finding row : rows) {
      if (row.result() != null) {
        names.addAll(row.result().effects().keySet());
      }
    }
    return names;
  }
}
