package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.DELIMITER;
import static org.rankstat.datafiles.DataOptions.ENCODING;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/** The rows of a CSV or TSV file. */
final class DelimitedText implements RowSource {
  private final DataRequest request;
  private final List<String> warnings;
  private final TextDecoder text;
  private final CsvRows rows;
  private final Row header;
  private final Start start;
  private @Nullable InputException firstRefusal;

  /** Where the header is, and what splits it. */
  private record Start(int offset, int line, char delimiter) {}

  DelimitedText(DataRequest request, InputStream bytes, List<String> warnings) throws IOException {
    this.request = request;
    this.warnings = warnings;
    text = new TextDecoder(bytes, request.options().find(ENCODING));
    HeaderSearch search = new HeaderSearch(request);
    String head = head(text, search.lastRow());
    start = findHeader(head, search);
    rows =
        new CsvRows(
            request.name(),
            new ReplayReader(head, start.offset, text),
            start.delimiter,
            start.line);
    header = Objects.requireNonNull(rows.next());
    search.warnOfDataAbove(header, warnings);
  }

  /** At least so many lines, unless they are longer together than a row may be. */
  private static String head(Reader text, int lines) throws IOException {
    StringBuilder head = new StringBuilder();
    char[] chunk = new char[8192];
    int lineEnds = 0;
    // Twice as many, as a line may end in two characters.
    while (lineEnds <= 2 * lines && head.length() <= Limits.ROW_CHARS) {
      int count = text.read(chunk);
      if (count < 0) {
        break;
      }
      for (int i = 0; i < count; i++) {
        lineEnds += chunk[i] == '\n' || chunk[i] == '\r' ? 1 : 0;
      }
      head.append(chunk, 0, count);
    }
    return head.toString();
  }

  private Start findHeader(String head, HeaderSearch search) throws IOException {
    char asked = request.options().has(DELIMITER) ? request.options().get(DELIMITER) : '\0';
    Start found = search(head, asked == 0 ? ",;\t|" : String.valueOf(asked), search);
    if (found != null) {
      return found;
    }
    InputException refusal = firstRefusal;
    // Spaces come last, because a title such as "len by supp" would pass for a header.
    if (asked == 0 && !search.foundAnyName()) {
      HeaderSearch bySpaces = new HeaderSearch(request);
      found = search(head, " ", bySpaces);
      if (found != null) {
        return found;
      }
    }
    if (head.indexOf('\0') >= 0 && !search.foundAnyName()) {
      throw new InputException(
          request.name() + " is not text or an xlsx workbook. Save it as CSV or xlsx.");
    }
    if (refusal != null && !search.foundAnyName()) {
      throw refusal;
    }
    throw search.failure(request.name(), advice(search));
  }

  private String advice(HeaderSearch search) {
    String delimiter =
        search.foundAnyName()
            ? ""
            : " If its cells are split wrongly, give "
                + request.options().say("%s", DELIMITER)
                + ".";
    return text.guessedCodePage()
        ? delimiter
            + " If its letters look wrong, give "
            + request.options().say("%s", ENCODING)
            + "."
        : delimiter;
  }

  /** Each line is parsed afresh, so that a stray quote in a title does no harm. */
  private @Nullable Start search(String head, String delimiters, HeaderSearch search)
      throws IOException {
    int offset = 0;
    for (int line = 1; line <= search.lastRow() && offset < head.length(); line++) {
      int end = offset;
      while (end < head.length() && head.charAt(end) != '\n' && head.charAt(end) != '\r') {
        end++;
      }
      if (search.mayBeHeader(line)) {
        for (char delimiter : occurring(delimiters, head.substring(offset, end)).toCharArray()) {
          Start candidate = new Start(offset, line, delimiter);
          if (isHeader(head, candidate, search)) {
            return candidate;
          }
        }
      }
      offset = end + (head.startsWith("\r\n", end) ? 2 : 1);
    }
    return null;
  }

  /** The delimiters that the line holds. A header that wraps inside quotes may show none. */
  private static String occurring(String delimiters, String line) {
    StringBuilder found = new StringBuilder();
    for (int i = 0; i < delimiters.length(); i++) {
      if (line.indexOf(delimiters.charAt(i)) >= 0) {
        found.append(delimiters.charAt(i));
      }
    }
    return found.isEmpty() ? delimiters : found.toString();
  }

  private boolean isHeader(String head, Start candidate, HeaderSearch search) throws IOException {
    Reader fromLine = new ReplayReader(head, candidate.offset, Reader.nullReader());
    try {
      Row row = new CsvRows(request.name(), fromLine, candidate.delimiter, candidate.line).next();
      return row != null && search.isHeader(row, request.name());
    } catch (InputException refusal) {
      firstRefusal = firstRefusal == null ? refusal : firstRefusal;
      return false;
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = rows.next();
    while (row != null && row.filledWidth() == 0) {
      row = rows.next();
    }
    if (row == null && rows.firstSwallowingRow() > header.number()) {
      warnings.add(
          "Row "
              + rows.firstSwallowingRow()
              + " has a quoted cell that runs over several lines and holds delimiters."
              + " If those lines are rows of their own, remove the stray quotes.");
    }
    return row;
  }

  @Override
  public String name() {
    return request.name();
  }

  @Override
  public Row header() {
    return header;
  }

  @Override
  public char delimiter() {
    return start.delimiter;
  }

  @Override
  public boolean guessedCodePage() {
    return text.guessedCodePage();
  }

  @Override
  public void close() {
    // The stream belongs to the caller.
  }
}
