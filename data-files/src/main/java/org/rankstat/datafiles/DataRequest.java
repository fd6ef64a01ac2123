package org.rankstat.datafiles;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/**
 * What to read, with the options as the user wrote them. Null or an empty list means that an option
 * was not given. It is filled in and used by one thread.
 */
public final class DataRequest {
  final @Nullable Path file;
  final @Nullable InputStream stream;
  final String name;
  List<String> values = List.of();
  boolean allValues;
  List<String> exclude = List.of();
  @Nullable String group;
  List<String> groups = List.of();
  @Nullable String count;
  @Nullable String by;
  List<String> columns = List.of();
  @Nullable String sheet;
  @Nullable String decimal;
  @Nullable String delimiter;
  @Nullable String encoding;
  List<String> missing = List.of();
  @Nullable Integer headerRow;
  private @Nullable UnaryOperator<String> optionNames;

  private DataRequest(@Nullable Path file, @Nullable InputStream stream, String name) {
    this.file = file;
    this.stream = stream;
    this.name = name;
  }

  /** Reads a file. Its content, not its name, tells its format. */
  public static DataRequest of(Path file) {
    return new DataRequest(file, null, file.toString());
  }

  /** Reads a stream, which stays open. Messages call it by the name, such as "standard input". */
  public static DataRequest of(InputStream stream, String name) {
    return new DataRequest(null, stream, name);
  }

  /** Long form: the columns of values. */
  public DataRequest values(@Nullable List<String> names) {
    values = copy(names);
    return this;
  }

  /** Long form: every column of numbers that has no other role. */
  public DataRequest allValues(boolean all) {
    allValues = all;
    return this;
  }

  /** Columns for {@link #allValues} to leave out. */
  public DataRequest exclude(@Nullable List<String> names) {
    exclude = copy(names);
    return this;
  }

  /** Long form: the column of group labels. */
  public DataRequest group(@Nullable String name) {
    group = name;
    return this;
  }

  /** Long form: the labels of x and y. */
  public DataRequest groups(@Nullable List<String> labels) {
    groups = copy(labels);
    return this;
  }

  /** Long form: the column of frequencies. */
  public DataRequest count(@Nullable String name) {
    count = name;
    return this;
  }

  /** The column whose labels split the rows into subsets. */
  public DataRequest by(@Nullable String name) {
    by = name;
    return this;
  }

  /** Wide form: the columns of x and y. */
  public DataRequest columns(@Nullable List<String> names) {
    columns = copy(names);
    return this;
  }

  /** A workbook's sheet, by name or by number from 1. */
  public DataRequest sheet(@Nullable String nameOrNumber) {
    sheet = nameOrNumber;
    return this;
  }

  /** The decimal mark: "point" or "comma", or the mark itself. */
  public DataRequest decimal(@Nullable String mark) {
    decimal = mark;
    return this;
  }

  /** What separates cells: "comma", "semicolon", "tab", "space", or one character. */
  public DataRequest delimiter(@Nullable String separator) {
    delimiter = separator;
    return this;
  }

  /** The name of the text's character set. */
  public DataRequest encoding(@Nullable String charset) {
    encoding = charset;
    return this;
  }

  /** More spellings of a missing value. */
  public DataRequest missing(@Nullable List<String> spellings) {
    missing = copy(spellings);
    return this;
  }

  /** The row that holds the column names, from 1. */
  public DataRequest headerRow(@Nullable Integer row) {
    headerRow = row;
    return this;
  }

  /** How messages spell an option, given its name such as "all-values". By default, as a flag. */
  public DataRequest optionNames(UnaryOperator<String> spelling) {
    optionNames = spelling;
    return this;
  }

  /**
   * Checks the options against each other, without opening the file.
   *
   * @throws InputException if they do not make a request
   */
  public void validate() {
    RequestRules.check(this);
  }

  /** The names that the header must hold. */
  List<String> columnNames() {
    List<String> names = new ArrayList<>(values);
    names.addAll(columns);
    for (String name : new String[] {group, count, by}) {
      if (name != null) {
        names.add(name);
      }
    }
    return names;
  }

  String option(String option) {
    return optionNames == null ? "--" + option : optionNames.apply(option);
  }

  private static List<String> copy(@Nullable List<String> list) {
    return list == null ? List.of() : List.copyOf(list);
  }
}
