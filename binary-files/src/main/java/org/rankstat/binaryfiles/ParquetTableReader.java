package org.rankstat.binaryfiles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.rankstat.datafiles.columnar.ColumnReader;
import org.rankstat.datafiles.columnar.ColumnRequest;
import org.rankstat.datafiles.columnar.StoredColumn;
import org.rankstat.datafiles.columnar.StoredTable;
import org.rankstat.options.Messages;

/** The Parquet format. Only the columns that are asked for are read, a row group at a time. */
public final class ParquetTableReader implements ColumnReader {
  private static final Pattern PANDAS_INDEX =
      Pattern.compile("\"index_columns\": ?\\[\"([^\"]*)\"");
  private static final Pattern UNNAMED_INDEX = Pattern.compile("__index_level_\\d+__");

  /** For the service loader. */
  public ParquetTableReader() {}

  @Override
  public String format() {
    return "Parquet";
  }

  @Override
  public StoredTable read(Path path, ColumnRequest request) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new PageCodecs(request.source()))
            .usePageChecksumVerification(true)
            .build();
    try (ParquetFileReader file = new ParquetFileReader(new LocalInputFile(path), options)) {
      List<Type> fields = indexFirst(file);
      request.checkShape(file.getRecordCount(), fields.size());
      int rows = (int) file.getRecordCount();
      List<StoredColumn> columns = new ArrayList<>();
      List<ParquetColumn> wanted = new ArrayList<>();
      for (Type field : fields) {
        String name = UNNAMED_INDEX.matcher(field.getName()).matches() ? "" : field.getName();
        boolean needed = request.isNamed(name) || (columns.isEmpty() && request.wantsKeys());
        if (!needed && !request.whole() && (name.isEmpty() || !request.wantsAllValues())) {
          columns.add(new StoredColumn(name, true, null, null));
          continue;
        }
        ParquetColumn column = ParquetColumn.of(field, rows);
        if (column != null) {
          wanted.add(column);
          columns.add(column.named(name));
        } else if (request.isNamed(name)) {
          throw Messages.refusal(
              "%s: column %q is nested, or of a type that is neither a number nor a label. Store it as numbers or text.",
              request.source(), name);
        } else {
          columns.add(new StoredColumn(name, true, null, row -> "(not supported)"));
        }
      }
      if (!wanted.isEmpty()) {
        fill(wanted, file, request);
      }
      return new StoredTable(rows, columns);
    }
  }

  /** pandas stores its index last, and would print it first. */
  private static List<Type> indexFirst(ParquetFileReader file) {
    List<Type> fields = new ArrayList<>(file.getFileMetaData().getSchema().getFields());
    Matcher index =
        PANDAS_INDEX.matcher(
            file.getFileMetaData().getKeyValueMetaData().getOrDefault("pandas", ""));
    if (index.find()) {
      String name = index.group(1);
      fields.sort(Comparator.comparing(field -> !field.getName().equals(name)));
    }
    return fields;
  }

  private static void fill(
      List<ParquetColumn> columns, ParquetFileReader file, ColumnRequest request)
      throws IOException {
    MessageType schema =
        new MessageType("wanted", columns.stream().<Type>map(column -> column.type).toList());
    file.setRequestedSchema(schema);
    List<ColumnDescriptor> descriptors = schema.getColumns();
    var converter = new GroupRecordConverter(schema).getRootConverter();
    int first = 0;
    for (int group = 0; group < file.getRowGroups().size(); group++) {
      int rows = Math.toIntExact(file.getRowGroups().get(group).getRowCount());
      if (rows == 0) {
        continue;
      }
      try (PageReadStore pages = file.readRowGroup(group)) {
        var store =
            new ColumnReadStoreImpl(
                pages, converter, schema, file.getFileMetaData().getCreatedBy());
        for (int i = 0; i < columns.size(); i++) {
          request.checkInterruption();
          if (pages.getPageReader(descriptors.get(i)).getTotalValueCount() != rows) {
            throw request.damaged(
                Messages.say(
                    "column %q does not have a value for each row", columns.get(i).type.getName()));
          }
          columns.get(i).read(store.getColumnReader(descriptors.get(i)), first, rows);
        }
      }
      first += rows;
    }
  }
}
