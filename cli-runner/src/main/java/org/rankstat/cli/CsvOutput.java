package org.rankstat.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.rankstat.options.Numbers;
import org.rankstat.runtime.results.CsvText;

/** Results as CSV. A cell that holds users' text must come from {@link #text}. */
final class CsvOutput {
  /** Starts like a formula, but is harmless and should stay a number. */
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private final Writer out;

  CsvOutput(Console console) {
    out = console.out();
  }

  void row(String... cells) throws IOException {
    row(List.of(cells));
  }

  void row(List<String> cells) throws IOException {
    out.write(String.join(",", cells));
    out.write('\n');
  }

  /** A cell that neither a spreadsheet nor a terminal will run. */
  static String text(String text) {
    return NEGATIVE_NUMBER.matcher(text).matches()
        ? text
        : CsvText.cell(Printable.keepingLines(text));
  }

  /** A cell that is empty for NaN. R and pandas read Inf and -Inf. */
  static String number(double value) {
    return Double.isNaN(value) ? "" : Numbers.full(value);
  }
}
