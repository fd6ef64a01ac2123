package org.rankstat.datafiles;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/** Compares users' text, and shows it in messages. */
final class Text {
  private static final int SHOWN_CHARS = 60;
  private static final int SHOWN_ITEMS = 20;

  private Text() {}

  /** Without padding, which includes no-break and invisible spaces. */
  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || (c >= 0x200B && c <= 0x200F)));
  }

  /** One spelling for texts that look the same: composed accents, and single plain spaces. */
  static String clean(String text) {
    String stripped = strip(text);
    StringBuilder spaced = new StringBuilder(stripped.length());
    boolean afterSpace = false;
    for (int i = 0; i < stripped.length(); i++) {
      char c = stripped.charAt(i);
      boolean space = Character.isWhitespace(c) || Character.isSpaceChar(c);
      if (!space || !afterSpace) {
        spaced.append(space ? ' ' : c);
      }
      afterSpace = space;
    }
    // The normalizer is slow to load.
    return isAscii(stripped)
        ? spaced.toString()
        : Normalizer.normalize(spaced, Normalizer.Form.NFC);
  }

  /** The same in any letter case. */
  static String fold(String text) {
    return clean(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** In quotes, short, and without the control characters that a terminal would obey. */
  static String quote(String text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), SHOWN_CHARS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return shown.append(text.length() > SHOWN_CHARS ? "...\"" : "\"").toString();
  }

  /** The first few, each quoted. */
  static String list(Collection<String> items) {
    StringJoiner list = new StringJoiner(", ");
    int shown = 0;
    for (String item : items) {
      if (shown++ == SHOWN_ITEMS) {
        return list + " and " + (items.size() - SHOWN_ITEMS) + " more";
      }
      list.add(quote(item));
    }
    return list.toString();
  }

  /** The first line of a failure's message; for a mere wrapper, of its cause's. */
  static String reason(Exception failure) {
    Throwable source =
        failure instanceof RuntimeException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    return String.valueOf(source.getMessage()).lines().findFirst().orElse("");
  }

  static String rows(long count) {
    return count + (count == 1 ? " row" : " rows");
  }
}
