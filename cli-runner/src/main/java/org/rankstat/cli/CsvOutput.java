package org.rankstat.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.rankstat.runtime.internal.analysis.Numbers;

/** Results as CSV. */
final class CsvOutput {
  /** What a spreadsheet would run: text that starts like a formula and is not a plain number. */
  private static final Pattern FORMULA =
      Pattern.compile("(?![+-]\\d+(\\.\\d+)?\\z)\\s*[=+\\-@]|\\t");

  private final CsvWriter csv;

  CsvOutput(Console console) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(console.out());
  }

  void row(String... cells) throws IOException {
    row(List.of(cells));
  }

  void row(List<String> cells) throws IOException {
    try {
      csv.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A cell of users' text, which an apostrophe keeps from being taken for a formula. */
  static String text(String text) {
    return (FORMULA.matcher(text).lookingAt() ? "'" : "") + Printable.keepingLines(text);
  }

  /** A cell that is empty for NaN. R and pandas read Inf and -Inf. */
  static String number(double value) {
    return Double.isNaN(value) ? "" : Numbers.full(value);
  }
}
