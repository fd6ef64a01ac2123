package org.rankstat.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.analysis.Finding;
import org.rankstat.core.Result;
import org.rankstat.options.Messages;

/** Cuts a list of results that is too long to read. */
final class StrongestRows {
  private static final int LONGEST_WHOLE_LIST = 100;
  private static final int FOR_EACH_GROUP = 10;
  private static final int FOR_ONE_PAIR = 20;

  private StrongestRows() {}

  /** A short list as it is; of a long one, the smallest p-values of each x. */
  static List<Finding> of(List<Finding> rows) {
    if (rows.size() <= LONGEST_WHOLE_LIST) {
      return rows;
    }
    Map<String, List<Finding>> byGroup = new LinkedHashMap<>();
    for (Finding row : rows) {
      byGroup.computeIfAbsent(row.samples().xLabel(), unused -> new ArrayList<>()).add(row);
    }
    return byGroup.values().stream()
        .flatMap(
            group ->
                group.stream()
                    .sorted(Comparator.comparingDouble(StrongestRows::log10p))
                    .limit(byGroup.size() > 1 ? FOR_EACH_GROUP : FOR_ONE_PAIR))
        .toList();
  }

  /** Says what a cut list leaves out. */
  static String note(List<Finding> shown, List<Finding> all) {
    long untested = all.stream().filter(row -> row.result() == null).count();
    return Messages.say(
        "These are %s of %s rows: the smallest p-values%s.%s With --format csv or json, all are listed.",
        shown.size(),
        all.size(),
        all.get(0).samples().contrast() ? " of each group" : "",
        untested == 0 ? "" : " There is no result in " + Messages.count(untested, "row") + ".");
  }

  private static double log10p(Finding row) {
    Result result = row.result();
    return result == null ? Double.POSITIVE_INFINITY : result.log10p();
  }
}
