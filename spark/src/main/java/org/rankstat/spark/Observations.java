package org.rankstat.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.rankstat.api.InputException;

/** The user's rows, and their reduction to tie groups. */
final class Observations {
  private static final int LABELS_SHOWN = 20;

  private final Dataset<Row> data;
  private final StructField value;
  private final StructField group;
  private final List<StructField> keys;

  Observations(Dataset<Row> data, String value, String group, List<String> keys) {
    this.data = data;
    this.value = field(data, value);
    this.group = field(data, group);
    this.keys = keys.stream().map(key -> field(data, key)).toList();
    if (!(this.value.dataType() instanceof NumericType)) {
      throw new InputException(
          "Column \""
              + value
              + "\" has type "
              + this.value.dataType().simpleString()
              + ", not a type of numbers. Cast it to double, or find the cells that are text.");
    }
    if (Stream.concat(Stream.of(this.value, this.group), this.keys.stream()).distinct().count()
        < keys.size() + 2L) {
      throw new InputException("The value, the group and each key need a column of their own.");
    }
  }

  private static StructField field(Dataset<Row> data, String name) {
    List<StructField> loose =
        Stream.of(data.schema().fields())
            .filter(field -> field.name().equalsIgnoreCase(name))
            .toList();
    if (loose.size() != 1) {
      throw new InputException(
          "There is "
              + (loose.isEmpty() ? "no" : "more than one")
              + " column \""
              + name
              + "\". The columns are "
              + String.join(", ", data.columns())
              + ".");
    }
    return loose.get(0);
  }

  /** The column, with null for NaN. */
  private static Column present(StructField field) {
    DataType type = field.dataType();
    boolean floating = type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType);
    return floating ? when(isnan(column(field)).equalTo(false), column(field)) : column(field);
  }

  /** Quoted, so that a dot in a name is no path. */
  private static Column column(StructField field) {
    return col("`" + field.name().replace("`", "``") + "`");
  }

  /** A float widens to 0.10000000149 where its writer meant 0.1, and such errors part tied sums. */
  private Column number() {
    return value.dataType().equals(DataTypes.FloatType)
        ? present(value).cast(DataTypes.StringType).cast(DataTypes.DoubleType)
        : present(value);
  }

  private Column label() {
    return present(group).cast(DataTypes.StringType);
  }

  StructType keySchema() {
    StructType schema = new StructType();
    for (StructField key : keys) {
      schema = schema.add(key.name(), key.dataType());
    }
    return schema;
  }

  /** The only two labels, in sorted order: by value if both are numbers. */
  List<String> twoLabels() {
    List<String> labels =
        new ArrayList<>(
            data.where(label().isNotNull())
                .select(label())
                .distinct()
                .limit(LABELS_SHOWN)
                .as(Encoders.STRING())
                .collectAsList());
    labels.sort(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    if (labels.size() != 2) {
      throw new InputException(
          "A test compares two groups, but column \""
              + group.name()
              + "\" has "
              + (labels.size() == LABELS_SHOWN ? "at least " : "")
              + labels.size()
              + ": "
              + labels
              + (labels.size() > 2
                  ? ". Name the two groups to compare."
                  : ". Check the group column."));
    }
    if (labels.stream()
        .allMatch(label -> label.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?"))) {
      labels.sort(Comparator.comparing(BigDecimal::new));
    }
    return labels;
  }

  /**
   * See {@link TieColumns}. Longs and decimals keep their type, so that those which a double cannot
   * tell apart do not tie. Rows of other groups count for nothing, but keep their key in the
   * result.
   */
  Dataset<Row> tieGroups(List<String> labels) {
    Column inX = label().equalTo(labels.get(0));
    Column inY = label().equalTo(labels.get(1));
    Column hasValue = present(value).isNotNull();
    List<Column> grouping = new ArrayList<>();
    for (int index = 0; index < Math.max(keys.size(), 1); index++) {
      grouping.add(
          (keys.isEmpty() ? lit("all") : column(keys.get(index))).as(TieColumns.key(index)));
    }
    grouping.add(when(inX.or(inY), number()).as(TieColumns.VALUE));
    return data.groupBy(grouping.toArray(Column[]::new))
        .agg(
            count(when(inX.and(hasValue), 1)).as(TieColumns.X),
            count(when(inY.and(hasValue), 1)).as(TieColumns.Y),
            count(when(label().isNull().or(inX.or(inY).and(present(value).isNull())), 1))
                .as(TieColumns.MISSING));
  }
}
