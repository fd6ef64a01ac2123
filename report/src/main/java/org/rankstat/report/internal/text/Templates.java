package org.rankstat.report.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The Mustache templates beside this class. Every value is escaped unless a template opts out. */
public final class Templates {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private Templates() {}

  /** Compiles a template; the result is thread-safe. */
  public static Template load(String name) {
    try (Reader source = open(name)) {
      return Mustache.compiler()
          .withEscaper(Templates::escape)
          .withLoader(Templates::open)
          .emptyStringIsFalse(true)
          .compile(source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reader open(String name) {
    return new InputStreamReader(
        Objects.requireNonNull(Templates.class.getResourceAsStream(name + ".mustache"), name),
        UTF_8);
  }

  /** Escapes for both HTML and XML, which has no way to write most control characters. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        case '\t', '\n', '\r' -> escaped.append(' ');
        default -> escaped.appendCodePoint(allowedInXml(c) ? c : REPLACEMENT_CHARACTER);
      }
    }
    return escaped.toString();
  }

  private static boolean allowedInXml(int c) {
    return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
  }
}
