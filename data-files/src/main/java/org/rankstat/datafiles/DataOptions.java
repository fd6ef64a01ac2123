package org.rankstat.datafiles;

import static org.rankstat.options.ValueTypes.WORD;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.core.Sample;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.InlineValues;
import org.rankstat.options.ListType;
import org.rankstat.options.Messages;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import org.rankstat.options.ValueType;
import org.rankstat.options.ValueTypes;

/** The options that say where samples come from. The lists are in the order of the help. */
public final class DataOptions {
  private static final ValueType<List<String>> NAMES = new CommaList();

  public static final Option<Path> FILE =
      Option.argument("FILE", "CSV, TSV or xlsx, gzipped or not; - for standard input.")
          .withKeyHelp("A CSV, TSV or xlsx file, relative to the config.");
  public static final Option<Sample> X =
      Option.of("--x", "VALUES", InlineValues.TYPE, "Sample x, such as 1.5,2,NA,Inf.");
  public static final Option<Sample> Y = Option.of("--y", "VALUES", InlineValues.TYPE, "Sample y.");

  public static final Option<List<String>> VALUE =
      Option.of("--value", "A,B,...", NAMES, "The column of values. Several give one result each.");
  public static final Option<Boolean> ALL_VALUES =
      Option.toggle("--all-values", "Test every column of numbers.");
  public static final Option<List<String>> EXCLUDE =
      Option.of("--exclude", "A,B,...", NAMES, "Columns for --all-values to skip.")
          .withKeyHelp("Columns for allValues to skip.");
  public static final Option<String> GROUP =
      Option.of("--group", "COLUMN", WORD, "The column of group labels.");
  public static final Option<List<String>> GROUPS =
      Option.of(
          "--groups", "X,Y", NAMES, "The labels of x and y. Default: the two labels, sorted.");
  public static final Option<String> COUNT =
      Option.of("--count", "COLUMN", WORD, "The column of frequencies.");
  public static final Option<String> BY =
      Option.of("--by", "COLUMN", WORD, "One test for each label in this column.");
  public static final Option<List<String>> COLUMNS =
      Option.of("--columns", "X,Y", NAMES, "The columns that hold x and y.");

  /** Which values make the samples. */
  public static final List<Option<?>> SAMPLES =
      List.of(FILE, VALUE, ALL_VALUES, EXCLUDE, GROUP, GROUPS, COUNT, BY, COLUMNS, X, Y);

  public static final Option<String> SHEET =
      Option.of("--sheet", "NAME|N", WORD, "The sheet of a workbook.");
  public static final Option<Character> DECIMAL =
      Option.of(
          "--decimal", "MARK", new DecimalMark(), "point or comma, where the file leaves doubt.");
  public static final Option<Character> DELIMITER =
      Option.of(
          "--delimiter",
          "CHAR",
          new Delimiter(),
          "comma, semicolon, tab, space or a character. Default: detected.");
  public static final Option<Charset> ENCODING =
      Option.of("--encoding", "NAME", new Encoding(), "The character set. Default: detected.");
  public static final Option<List<String>> MISSING =
      Option.of("--missing", "A,B,...", NAMES, "More spellings of a missing value.");
  public static final Option<Integer> HEADER_ROW =
      Option.of(
          "--header-row",
          "N",
          ValueTypes.whole(1, 10_000, ""),
          "The row of column names. Default: detected.");

  /** How a file is written. */
  public static final List<Option<?>> NOTATION =
      List.of(SHEET, DECIMAL, DELIMITER, ENCODING, MISSING, HEADER_ROW);

  private DataOptions() {}

  public static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(SAMPLES);
    all.addAll(NOTATION);
    return all;
  }

  /** Without those that serve only to ask for many pairs of samples. */
  public static List<Option<?>> forOnePair() {
    List<Option<?>> options = all();
    options.removeAll(List.of(ALL_VALUES, EXCLUDE, BY));
    return options;
  }

  /** Whether the options ask for a list of results, however many the file turns out to give. */
  public static boolean many(OptionValues given) {
    return given.has(ALL_VALUES) || given.get(VALUE).size() > 1 || given.has(BY);
  }

  /** A flag's list is a line of CSV, so that double quotes protect a comma in a name. */
  private static final class CommaList extends ListType<String> {
    CommaList() {
      super(WORD);
    }

    @Override
    protected List<String> fromText(String text, String name) {
      List<String> items = new ArrayList<>();
      try {
        for (CsvRecord line : CsvReader.builder().ofCsvRecord(filled(text.strip(), name))) {
          for (String item : line.getFields()) {
            items.add(item.strip());
          }
        }
      } catch (CsvParseException e) {
        throw refusal(text, name, "Write a,b or \"a, with a comma\",b.");
      }
      return items;
    }
  }

  private static final class DecimalMark extends ValueType<Character> {
    @Override
    protected Character fromText(String text, String name) {
      return switch (Text.fold(text)) {
        case "point", "dot", "." -> '.';
        case "comma", "," -> ',';
        default ->
            throw new InputException(
                name + " is point or comma, not " + Messages.quote(text) + ".");
      };
    }

    @Override
    public List<String> candidates() {
      return List.of("point", "comma");
    }
  }

  private static final class Delimiter extends ValueType<Character> {
    @Override
    protected Character fromText(String text, String name) {
      if (text.length() == 1 && "\"\r\n\0".indexOf(text.charAt(0)) < 0) {
        return text.charAt(0);
      }
      return switch (Text.fold(text)) {
        case "comma" -> ',';
        case "semicolon" -> ';';
        case "tab", "\\t" -> '\t';
        case "space" -> ' ';
        default ->
            throw Messages.refusal(
                "%s is comma, semicolon, tab, space or one character other than a quote, not %q.",
                name, text);
      };
    }

    @Override
    public List<String> candidates() {
      return List.of("comma", "semicolon", "tab", "space");
    }
  }

  private static final class Encoding extends ValueType<Charset> {
    @Override
    protected Charset fromText(String text, String name) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException e) {
        String wayOut = "Use a name such as UTF-8, windows-1250 or Shift_JIS.";
        throw new InputException(name + " " + Messages.quote(text) + " is unknown. " + wayOut, e);
      }
    }
  }
}
