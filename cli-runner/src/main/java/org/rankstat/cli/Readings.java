package org.rankstat.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.options.Names;
import org.rankstat.options.Words;

/** The ways to read a flag's text. Each names the flag when it refuses. */
final class Readings {
  private Readings() {}

  static String text(String text, String flag) {
    if (text.isEmpty()) {
      throw new InputException(flag + " is empty. Give it a value, or leave it out.");
    }
    return text;
  }

  /** Stricter than Java's own reading, which takes 1d, 0x1p3 and NaN. */
  static double decimal(String text, String flag) {
    double value;
    try {
      value = new BigDecimal(text.strip().replace('−', '-')).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(refusal(text, flag, "Give a number such as 3, 0.05 or 1e-3."), e);
    }
    if (Double.isInfinite(value)) {
      throw new InputException(refusal(text, flag, "Give a number below 1e308 in size."));
    }
    return value;
  }

  static int whole(String text, String flag) {
    double value = decimal(text, flag);
    if (value != Math.rint(value)) {
      throw new InputException(refusal(text, flag, "Give a whole number."));
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new InputException(refusal(text, flag, "Give a much smaller number."));
    }
    return (int) value;
  }

  static Path path(String text, String flag) {
    try {
      return Path.of(text(text, flag));
    } catch (InvalidPathException e) {
      throw new InputException(refusal(text, flag, "It is no path: " + e.getReason() + "."), e);
    }
  }

  static Format format(String text, String flag) {
    return Words.parse(Format.class, text, flag);
  }

  /** A list is a line of CSV, so that double quotes protect a comma in a name. */
  static List<String> list(String text, String flag) {
    List<String> items = new ArrayList<>();
    try {
      for (CsvRecord line : CsvReader.builder().ofCsvRecord(text(text.strip(), flag))) {
        for (String item : line.getFields()) {
          items.add(item.strip());
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(refusal(text, flag, "Write a,b or \"a, with a comma\",b."), e);
    }
    return items;
  }

  private static String refusal(String text, String flag, String wayOut) {
    return flag + " cannot be '" + Names.shorten(text) + "'. " + wayOut;
  }
}
