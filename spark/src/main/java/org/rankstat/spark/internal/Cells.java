package org.rankstat.spark.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a cell means, by the rules of docs/files.md. */
final class Cells {
  /** Includes no-break and invisible spaces. */
  static final String PADDING = "[\\x00-\\x20\\p{Z}\\x{FEFF}\\x{200B}-\\x{200F}]";

  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "nan", "-nan", "#n/a", "#na", "<na>", "null", "#null!", "\\n", ".");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(totals?|grand total|sum|mean|average|median|sd|sem|std):?");
  private static final Pattern PADDED =
      Pattern.compile("^" + PADDING + "++|(?<!" + PADDING + ")" + PADDING + "++\\z");
  private static final Pattern SPACES = Pattern.compile("[\\p{javaWhitespace}\\p{Z}]+");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,8})?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|\u221e)");
  private static final Pattern ZERO_FRACTION = Pattern.compile("^([-+]?\\d++)(\\.0*+|,00?)$");
  private static final int SAFE_DIGITS = 15;

  private Cells() {}

  /** Without padding, with composed accents and single plain spaces. */
  static String clean(@Nullable String cell) {
    if (cell == null || cell.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
      return cell == null ? "" : cell;
    }
    String spaced = SPACES.matcher(PADDED.matcher(cell).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(spaced, Normalizer.Form.NFC);
  }

  static String fold(String text) {
    return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  static boolean namesSummary(String text) {
    return SUMMARY.matcher(text).matches();
  }

  /** NaN for text, and for a number outside the range of a double. */
  static double value(String text) {
    String plain = withPlainMinus(text);
    if (DECIMAL.matcher(plain).matches()) {
      double value = Double.parseDouble(plain);
      boolean lost = Double.isInfinite(value) || (value == 0 && exact(text).signum() != 0);
      return lost ? Double.NaN : value;
    } else if (INFINITE.matcher(plain).matches()) {
      return plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }

  /** The number in a text whose {@link #value} is finite. */
  static BigDecimal exact(String text) {
    return new BigDecimal(withPlainMinus(text)).stripTrailingZeros();
  }

  /** Whether the text has digits that its double does not print. */
  static boolean losesDigits(String text, double value) {
    if (text.length() <= SAFE_DIGITS || !Double.isFinite(value)) {
      return false;
    }
    BigDecimal exact = exact(text);
    MathContext asWritten = new MathContext(exact.precision(), RoundingMode.HALF_EVEN);
    return new BigDecimal(value).round(asWritten).compareTo(exact) != 0;
  }

  private static String withPlainMinus(String text) {
    return (text.startsWith("\u2013") ? "-" + text.substring(1) : text).replace('\u2212', '-');
  }

  /** Equal for labels that differ only in letter case, or are the same number. */
  static String meaningOfLabel(String text) {
    return Double.isFinite(value(text)) ? exact(text).toString() : fold(text);
  }

  /** As for labels, which a key with a decimal comma is too. */
  static String meaningOfKey(String text) {
    return meaningOfLabel(text.matches("-?\\d+,(\\d\\d?|\\d{4,})") ? text.replace(',', '.') : text);
  }

  /** In a column that has both 1.1 and 1.10, only a zero fraction is ignored. */
  static String meaningOfVersion(String text) {
    return ZERO_FRACTION.matcher(fold(text)).replaceFirst("$1");
  }
}
