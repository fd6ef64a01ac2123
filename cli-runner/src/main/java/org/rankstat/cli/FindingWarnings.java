package org.rankstat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Messages;

/** Prints each warning once, with the rows that it is about. */
final class FindingWarnings {
  private static final int MAX_NAMES = 5;

  private FindingWarnings() {}

  static void print(Findings findings, Console console) throws IOException {
    Map<String, List<String>> rowsByWarning = new LinkedHashMap<>();
    for (Finding row : findings.rows()) {
      for (String warning : row.warnings()) {
        rowsByWarning.computeIfAbsent(warning, first -> new ArrayList<>()).add(name(row.samples()));
      }
    }
    List<String> warnings = new ArrayList<>();
    rowsByWarning.forEach(
        (warning, rows) -> {
          boolean everyRow = rows.size() == findings.rows().size();
          warnings.add((everyRow ? "" : Messages.first(MAX_NAMES, rows) + ": ") + warning);
        });
    console.warnOfSome(warnings, ". With --format json or csv, each row has its own.");
  }

  private static String name(NamedSamples pair) {
    String subset = pair.subset() == null ? "" : " [" + pair.subset() + "]";
    return (pair.column()
            + subset
            + (pair.contrast()
                ? " (" + (pair.yLabel().equals("rest") ? pair.xLabel() : pair.comparison()) + ")"
                : ""))
        .strip();
  }
}
