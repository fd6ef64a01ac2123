package org.rankstat.spark.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads the value, label and keys of a row of {@link CsvTable}. Other groups are left out. */
final class RowReader implements FlatMapFunction<Row, Row> {
  private static final long serialVersionUID = 1;

  private static final Pattern MAY_GROUP = Pattern.compile("\\D?[1-9]\\d{0,2}\\.\\d{3}");

  /** The command line sorts and merges such labels as numbers. */
  private static final Pattern LOCAL_NUMBER =
      Pattern.compile(
          "[-+\u2212\u2013]?(?=\\D?\\d)"
              + "([\\d.]*+[,'\u2019][\\d.,'\u2019]*+|[1-9]\\d{0,2}(\\.\\d{3}){2,}+)([eE].?\\d+)?");

  private final String[] names;
  private final int[] columns;
  private final String[] asked;
  private final boolean paired;

  /**
   * @param columns the places of the value, the label and each key among the names
   * @param asked the labels of x and y, or none
   * @param paired whether a second value stands in place of the label
   */
  RowReader(List<String> names, int[] columns, List<String> asked, boolean paired) {
    this.paired = paired;
    this.names = names.toArray(String[]::new);
    this.columns = columns.clone();
    this.asked = asked.stream().map(Cells::clean).toArray(String[]::new);
  }

  /** A missing value, label or key is null. */
  StructType schema() {
    StructType schema =
        StructType.fromDDL(
            "file string, line long, problem string, isShort boolean, isSummary boolean,"
                + " mayGroup boolean, hasPoint boolean, losesDigits boolean, text string,"
                + " value double, label string, second double");
    for (int key = 0; key < columns.length - 2; key++) {
      schema = schema.add("key" + key, DataTypes.StringType);
    }
    return schema;
  }

  /** 0 for x, 1 for y, or −1. */
  int side(String label) {
    if (asked.length == 0) {
      return -1;
    }
    String x = Cells.meaningOfLabel(asked[0]);
    String y = Cells.meaningOfLabel(asked[1]);
    // Where spelling is what separates the two groups, only the very spelling counts.
    return x.equals(y)
        ? List.of(asked).indexOf(label)
        : List.of(x, y).indexOf(Cells.meaningOfLabel(label));
  }

  @Override
  public Iterator<Row> call(Row row) {
    String label = paired ? "pairs" : cell(row, columns[1]);
    double second = paired ? Cells.value(cell(row, columns[1])) : Double.NaN;
    boolean named = side(label) >= 0;
    boolean labelled = named || !Cells.isMissing(label);
    String problem = row.isNullAt(4) ? labelProblem(label) : ": " + row.getString(4);
    if (problem == null && labelled && !named && asked.length > 0) {
      return Collections.emptyIterator();
    }
    String text = labelled ? cell(row, columns[0]) : "";
    double value = Cells.value(text);
    if (problem == null && Double.isNaN(value) && !Cells.isMissing(text)) {
      problem =
          complaint(
              0,
              text,
              "is not a number that the job reads. It needs a decimal point, no grouping or unit,"
                  + " and the range of a double.");
    }
    List<@Nullable String> keys = new ArrayList<>();
    for (int role = 2; role < columns.length; role++) {
      String key = cell(row, columns[role]);
      problem = problem == null ? encodingProblem(role, key) : problem;
      keys.add(Cells.isMissing(key) ? null : key);
    }
    boolean mayGroup = MAY_GROUP.matcher(text).matches();
    List<@Nullable Object> read = new ArrayList<>();
    Collections.addAll(read, row.get(0), row.get(1), problem, row.get(5), isSummary(row));
    Collections.addAll(read, mayGroup, !mayGroup && !Double.isNaN(value) && text.contains("."));
    Collections.addAll(read, Cells.losesDigits(text, value), text);
    Collections.addAll(read, Double.isNaN(value) ? null : value, labelled ? label : null);
    read.add(Double.isNaN(second) ? null : second);
    read.addAll(keys);
    return List.of(RowFactory.create(read.toArray())).iterator();
  }

  private static String cell(Row row, int column) {
    if (row.isNullAt(6)) {
      return "";
    }
    Row cells = row.getStruct(6);
    return Cells.clean(
        column < cells.size()
            ? cells.getString(column)
            : row.<String>getList(2).get(column - cells.size()));
  }

  private boolean isSummary(Row row) {
    for (int column = 0; column < names.length; column++) {
      if (!isUsed(column) && Cells.namesSummary(cell(row, column))) {
        return true;
      }
    }
    return false;
  }

  private boolean isUsed(int column) {
    for (int used : columns) {
      if (used == column) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String labelProblem(String label) {
    if (LOCAL_NUMBER.matcher(label).matches()
        && (asked.length == 0
            || Double.isFinite(Cells.value(asked[0]))
            || Double.isFinite(Cells.value(asked[1])))) {
      return complaint(
          1, label, "has a decimal comma or grouping, which the job does not read. Rename it.");
    }
    return encodingProblem(1, label);
  }

  /** Different bytes that are not UTF-8 all decode to one character, and would merge labels. */
  private @Nullable String encodingProblem(int role, String text) {
    return text.contains("\uFFFD")
        ? complaint(role, text, "holds bytes that are not UTF-8 text. Save the file as UTF-8.")
        : null;
  }

  /** The words that follow a row's place. */
  String complaint(int role, String text, String cause) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return ", column \"" + names[columns[role]] + "\": \"" + shown + "\" " + cause;
  }
}
