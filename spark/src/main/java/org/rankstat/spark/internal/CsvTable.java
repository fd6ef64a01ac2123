package org.rankstat.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_csv;
import static org.apache.spark.sql.functions.input_file_block_start;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.rankstat.api.InputException;

/** The header and the cells of a CSV file, or of a folder of them, as text. */
final class CsvTable {
  private static final int HEAD_LINES = 100;
  private static final String LINE = "rankstat_line";

  private final SparkSession spark;
  private final String path;
  private final Records records;
  private final String header;
  private final int width;

  /** Those of the header, then the partition columns that it lacks. */
  final List<String> names;

  /** Whether 1.234 may mean 1234 here. */
  final boolean suggestsDecimalCommas;

  private CsvTable(SparkSession spark, String path, char delimiter, List<Row> head) {
    this.spark = spark;
    this.path = path;
    records = new Records(delimiter);
    Row first =
        records
            .of(head.iterator(), null)
            .findFirst()
            .orElseThrow(() -> new InputException(path + " is empty, or its first rows are."));
    if (!first.isNullAt(4)) {
      throw new InputException(place(first) + ": " + first.getString(4));
    }
    header = first.getString(3);
    width = records.width(header);
    Row cells = spark.range(1).select(split(lit(header))).first().getStruct(0);
    names = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      names.add(Cells.clean(cells.getString(index)));
    }
    for (String folder : text(false).drop(LINE).columns()) {
      names.add(names.contains(folder) ? "" : folder);
    }
    suggestsDecimalCommas =
        delimiter == ';'
            || (delimiter != ','
                && head.stream().anyMatch(line -> line.getString(3).matches(".*\\d,\\d.*")));
  }

  /** The delimiter is the one that gives the first row all the wanted names. */
  static CsvTable open(SparkSession spark, String path, List<String> wanted) {
    List<Row> head = lines(text(spark, path, false)).takeAsList(HEAD_LINES);
    InputException refusal = null;
    long mostFound = -1;
    for (char delimiter : ",;\t|".toCharArray()) {
      long found = 0;
      try {
        CsvTable table = new CsvTable(spark, path, delimiter, head);
        found = wanted.stream().filter(name -> !table.matches(name).isEmpty()).count();
        wanted.forEach(table::indexOf);
        return table;
      } catch (InputException failure) {
        if (found > mostFound) {
          mostFound = found;
          refusal = failure;
        }
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private List<Integer> matches(String name) {
    String wanted = Cells.clean(name);
    boolean exact = names.contains(wanted);
    return IntStream.range(0, names.size())
        .filter(
            index ->
                exact
                    ? names.get(index).equals(wanted)
                    : Cells.fold(names.get(index)).equals(Cells.fold(wanted)))
        .boxed()
        .toList();
  }

  int indexOf(String name) {
    List<Integer> found = matches(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    String shown = String.join(", ", names).replaceAll("[\\p{Cc}\\x{FFFD}]", "?");
    throw new InputException(
        path
            + (found.isEmpty() ? " has no column \"" : " has more than one column \"")
            + name
            + "\". Its first row holds: "
            + (shown.length() > 300 ? shown.substring(0, 300) + "..." : shown)
            + (found.isEmpty()
                ? ". The job needs UTF-8 text with the header first, commas, semicolons, tabs or |"
                    + " between cells, and a name that ends in .gz if it is gzipped."
                : ". Rename one."));
  }

  /**
   * The columns of {@link Records#SCHEMA}, and then a struct of the cells.
   *
   * @param whole whether each file goes to one task, without which lines count from a part's start
   */
  Dataset<Row> rows(boolean whole) {
    Records joiner = records;
    String first = header;
    MapPartitionsFunction<Row, Row> join = lines -> joiner.of(lines, first).iterator();
    return lines(text(whole))
        .mapPartitions(join, Encoders.row(Records.SCHEMA))
        .withColumn("cells", split(col("text")));
  }

  /** Of a row that starts with its file and line. */
  static String place(Row row) {
    return row.getString(0) + ", row " + row.getLong(1);
  }

  private Column split(Column record) {
    StructType cells = new StructType();
    for (int index = 0; index < width; index++) {
      cells = cells.add("cell" + index, DataTypes.StringType);
    }
    return from_csv(
        record,
        lit(cells.toDDL()),
        Map.of(
            "sep", String.valueOf(records.delimiter),
            "escape", "\"",
            "ignoreLeadingWhiteSpace", "true",
            "ignoreTrailingWhiteSpace", "true",
            "maxColumns", String.valueOf(width + Records.SPARE_CELLS + 1)));
  }

  private Dataset<Row> text(boolean whole) {
    return text(spark, path, whole);
  }

  private static Dataset<Row> text(SparkSession spark, String path, boolean whole) {
    SparkSession session = Folders.asText(spark);
    if (whole) {
      session.conf().set("spark.sql.files.maxPartitionBytes", 1L << 42);
      session.conf().set("spark.sql.files.openCostInBytes", 1L << 42);
    }
    return session.read().schema(LINE + " string").text(path);
  }

  private static Dataset<Row> lines(Dataset<Row> text) {
    Column[] folders =
        Stream.of(text.drop(LINE).columns()).map(Folders::column).toArray(Column[]::new);
    return text.select(
        input_file_name(),
        input_file_block_start(),
        array(folders).cast("array<string>"),
        col(LINE));
  }
}
