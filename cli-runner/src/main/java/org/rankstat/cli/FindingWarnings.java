package org.rankstat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.datafiles.NamedSamples;

/** Prints each warning once, with the rows that it is about. */
final class FindingWarnings {
  private static final int MAX_WARNINGS = 20;
  private static final int MAX_NAMES = 5;

  private FindingWarnings() {}

  static void print(Findings findings, Console console) throws IOException {
    Map<String, List<String>> rowsByWarning = new LinkedHashMap<>();
    for (Finding row : findings.rows()) {
      for (String warning : row.warnings()) {
        rowsByWarning.computeIfAbsent(warning, first -> new ArrayList<>()).add(name(row.samples()));
      }
    }
    int printed = 0;
    for (Map.Entry<String, List<String>> warning : rowsByWarning.entrySet()) {
      if (printed++ == MAX_WARNINGS) {
        int left = rowsByWarning.size() - MAX_WARNINGS;
        console.warn("And " + left + " more. With --format json or csv, each row has its own.");
        return;
      }
      boolean everyRow = warning.getValue().size() == findings.rows().size();
      console.warn((everyRow ? "" : list(warning.getValue()) + ": ") + warning.getKey());
    }
  }

  private static String name(NamedSamples pair) {
    return pair.column() + (pair.subset() == null ? "" : " [" + pair.subset() + "]");
  }

  private static String list(List<String> names) {
    int shown = Math.min(MAX_NAMES, names.size());
    return String.join(", ", names.subList(0, shown))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
