package org.rankstat.cli;

import java.util.HexFormat;

/** Spells out the characters of users' text that would command a terminal. */
final class Printable {
  private Printable() {}

  /** Text that stays on one line. */
  static String line(String text) {
    return escape(text, "");
  }

  /** Text that keeps its line feeds and tabs. */
  static String keepingLines(String text) {
    return escape(text, "\n\t");
  }

  /** Control characters, the Unicode line ends, and the marks that reverse the text after them. */
  static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** A character as Java and JSON write it by number. */
  static String code(char c) {
    return "\\u" + HexFormat.of().toHexDigits(c);
  }

  private static String escape(String text, String kept) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isControl(c) || kept.indexOf(c) >= 0) {
        escaped.append(c);
      } else {
        escaped.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : c == '\t' ? "\\t" : code(c));
      }
    }
    return escaped.toString();
  }
}
