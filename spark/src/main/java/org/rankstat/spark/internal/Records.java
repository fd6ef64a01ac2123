package org.rankstat.spark.internal;

import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Joins lines into records and checks their shape, before Spark splits them into cells. Spark's
 * reader alone passes a quote that never closes, and cannot tell short rows from long ones.
 */
final class Records implements Serializable {
  private static final long serialVersionUID = 1;

  /** The folders are the values of the partition columns. */
  static final StructType SCHEMA =
      StructType.fromDDL(
          "file string, line long, folders array<string>, text string, problem string,"
              + " isShort boolean");

  /** How many empty cells may follow those of the header. */
  static final int SPARE_CELLS = 20_000;

  private static final int MOST_CHARS = 1 << 24;

  final char delimiter;
  private final String cell;
  private final String empty;
  private final String separator;
  private final Pattern closed;
  private final Pattern open;
  private final Pattern blank;

  Records(char delimiter) {
    this.delimiter = delimiter;
    separator = "\\x{" + Integer.toHexString(delimiter) + "}";
    String spaces = "[\\x00-\\x20&&[^" + separator + "]]*+";
    String padding = "[" + Cells.PADDING + "&&[^" + separator + "]]*+";
    String opening = spaces + "\"(?:[^\"]++|\"\")*+";
    cell = "(?>" + opening + "\"" + spaces + "|(?!" + spaces + "\")[^" + separator + "]*+)";
    empty = "(?>" + spaces + "\"" + Cells.PADDING + "*+\"" + spaces + "|" + padding + ")";
    closed = Pattern.compile("(?:" + cell + separator + ")*+" + cell);
    open = Pattern.compile("(?:" + cell + separator + ")*+" + opening);
    blank = Pattern.compile("(?:" + empty + separator + ")*+" + empty);
  }

  int width(String record) {
    return 1 + (int) Pattern.compile("\\G" + cell + separator).matcher(record).results().count();
  }

  /**
   * The records that hold something. A part of a file that ends inside quotes has a problem, so if
   * no part has one, each began where a record does.
   *
   * @param lines the file, the offset of this part in it, the folders, and the text
   * @param header the record that starts each file and is left out, or null if it is not known yet
   */
  Stream<Row> of(Iterator<Row> lines, @Nullable String header) {
    Joiner joiner = new Joiner(lines, header);
    return Stream.iterate(joiner.next(), Objects::nonNull, unused -> joiner.next());
  }

  private final class Joiner {
    private final Iterator<Row> lines;
    private final @Nullable String header;
    private final Pattern full;
    private final Pattern fitting;
    private @Nullable Row ahead;
    private @Nullable Row previous;
    private long line;
    private boolean headerDue;

    Joiner(Iterator<Row> lines, @Nullable String header) {
      this.lines = lines;
      this.header = header;
      int gaps = header == null ? 0 : width(header) - 1;
      String more = cell + "(?:" + separator + cell + ")";
      String spare = "(?:" + separator + empty + "){0," + SPARE_CELLS + "}+";
      full = Pattern.compile(more + "{" + gaps + "}+" + spare);
      fitting = Pattern.compile(more + "{0," + gaps + "}+");
      ahead = lines.hasNext() ? lines.next() : null;
    }

    private boolean partGoesOn() {
      return ahead != null
          && previous != null
          && ahead.getString(0).equals(previous.getString(0))
          && ahead.getLong(1) == previous.getLong(1);
    }

    private String take() {
      Row taken = Objects.requireNonNull(ahead);
      if (!partGoesOn()) {
        line = 0;
        headerDue = header != null && taken.getLong(1) == 0;
      }
      line++;
      previous = taken;
      ahead = lines.hasNext() ? lines.next() : null;
      // Spark's parser takes these two for the end of the text.
      return taken.getString(3).replace('\uFFFF', '\uFFFD').replace('\0', '\uFFFD');
    }

    @Nullable Row next() {
      while (ahead != null) {
        Row first = ahead;
        String last = take();
        long start = line;
        StringBuilder joined = new StringBuilder(last);
        while (last.contains("\"") && open.matcher(last).matches() && partGoesOn()) {
          String next = take();
          joined.append('\n').append(next);
          last = '"' + next;
          if (joined.length() > MOST_CHARS) {
            break;
          }
        }
        String text = joined.toString();
        if (blank.matcher(text).matches()) {
          continue;
        }
        boolean isHeader = headerDue;
        headerDue = false;
        if (isHeader && text.equals(header)) {
          continue;
        }
        boolean isFull = full.matcher(text).matches();
        String problem =
            isHeader
                ? "the header differs from that of another file. Give all files the same one."
                : isFull || fitting.matcher(text).matches() ? null : problem(text);
        return RowFactory.create(
            first.get(0), start, first.get(2), problem == null ? text : null, problem, !isFull);
      }
      return null;
    }

    private @Nullable String problem(String text) {
      if (open.matcher(text).matches()) {
        return "a quote opens and "
            + (text.length() > MOST_CHARS
                ? "does not close within " + MOST_CHARS + " characters"
                : "never closes")
            + ". Close it or remove it.";
      } else if (!closed.matcher(text).matches()) {
        return "text follows a closing quote. Put the whole cell in quotes, and double each quote"
            + " inside it.";
      }
      return header == null
          ? null
          : "there are "
              + width(text)
              + " cells, but the header has "
              + width(header)
              + ". Put a cell that holds the delimiter in quotes, or name the extra column.";
    }
  }
}
