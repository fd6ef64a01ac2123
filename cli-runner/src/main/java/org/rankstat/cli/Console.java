package org.rankstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** The three streams of a command. Output is UTF-8 with line feeds on every system. */
final class Console {
  private static final int MAX_WARNINGS = 20;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean errIsTerminal;

  Console(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
    this.errIsTerminal = errIsTerminal;
  }

  InputStream in() {
    return in;
  }

  /** For JSON and CSV, whose writers escape text in their own ways. */
  Writer out() {
    return out;
  }

  /** Writes a line of results. */
  void line(String text) throws IOException {
    out.write(Printable.line(text).stripTrailing());
    out.write('\n');
  }

  /** Writes results that are already broken into lines. */
  void lines(String text) throws IOException {
    for (String line : text.lines().toList()) {
      line(line);
    }
  }

  /** Writes a warning, below the results so far. */
  void warn(String text) throws IOException {
    out.flush();
    err.print("warning: " + Printable.line(text) + "\n");
    err.flush();
  }

  /** Writes the first warnings, and then "And 3 more" with this ending. */
  void warnOfSome(List<String> warnings, String whereTheRestAre) throws IOException {
    int shown = Math.min(MAX_WARNINGS, warnings.size());
    for (String warning : warnings.subList(0, shown)) {
      warn(warning);
    }
    if (warnings.size() > shown) {
      warn("And " + (warnings.size() - shown) + " more" + whereTheRestAre);
    }
  }

  void error(String text) {
    err.print("rankstat: " + Printable.keepingLines(text) + "\n");
    err.flush();
  }

  ProgressMeter progress(String task) {
    return new ProgressMeter(task, errIsTerminal ? err : null);
  }
}
