package org.rankstat.analysis;

import static org.rankstat.analysis.TestOptions.ALL_GROUPS;
import static org.rankstat.datafiles.DataOptions.CONTROL;
import static org.rankstat.datafiles.DataOptions.STRATA;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Explanation;
import org.rankstat.api.GroupsStatistic;
import org.rankstat.api.PermutationStatistic;
import org.rankstat.api.Statistic;
import org.rankstat.catalog.TestTraits;
import org.rankstat.datafiles.DataOptions;
import org.rankstat.options.OptionValues;

/**
 * What one test by one method found in the data of an analysis.
 *
 * @param rows one for each column and subset; unless {@code settings.many()}, a single result
 * @param explanation the working of that single result, if it was asked for
 * @param outOfReach whether a row has no result because an exact one was out of reach
 */
public record Findings(
    Statistic statistic,
    TestSettings settings,
    List<Finding> rows,
    @Nullable Explanation explanation,
    boolean outOfReach) {

  public TestDesign design() {
    return TestDesign.of(statistic, settings.options());
  }

  /** The statistic's name in print. */
  public String symbol() {
    if (settings.options().has(STRATA)) {
      return "S";
    }
    List<Long> sizes =
        rows.stream()
            .filter(row -> row.result() != null)
            .findFirst()
            .map(Finding::sizes)
            .orElse(List.of(1L, 1L));
    return TestTraits.scales(statistic, design() == TestDesign.TWO_SAMPLES ? sizes : List.of())
        .get(0)
        .symbol();
  }

  /** The test's title, with what the options make of it. */
  public String title() {
    OptionValues options = settings.options();
    return TestTraits.title(statistic)
        + (options.has(ALL_GROUPS) ? " of all groups" : options.has(STRATA) ? ", stratified" : "");
  }

  /** Whether the test tells larger from smaller, and so has one-sided forms. */
  public boolean hasDirection() {
    if (statistic instanceof PermutationStatistic any) {
      return any.extreme() == PermutationStatistic.Extreme.EITHER;
    }
    return statistic instanceof GroupsStatistic groups
        ? !groups.form().isQuadratic()
        : design() != TestDesign.ALL_GROUPS;
  }

  /** What x and y are in rows of contrasts, such as "each group in turn" and "all the others". */
  public List<String> contrastRoles() {
    OptionValues options = settings.options();
    return DataOptions.againstRest(options)
        ? List.of("each group in turn", "all the others")
        : options.has(CONTROL)
            ? List.of("each other group in turn", rows.get(0).samples().yLabel())
            : List.of("each group in turn", "each later group");
  }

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
