package org.rankstat.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.rankstat.analysis.FindingJson;

/** Rows of numbers under the same field names in CSV and JSON. NaN stands for no value. */
record NumberRows<R>(List<String> fields, List<R> rows, Function<R, List<String>> numbers) {
  void csv(Console console) throws IOException {
    CsvOutput csv = new CsvOutput(console);
    csv.row(fields);
    for (R row : rows) {
      csv.row(numbers.apply(row).stream().map(cell -> cell.equals("NaN") ? "" : cell).toList());
    }
  }

  /** Writes an array of objects. */
  void json(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (R row : rows) {
      json.writeStartObject();
      writeFields(row, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void writeFields(R row, JsonGenerator json) throws IOException {
    List<String> cells = numbers.apply(row);
    for (int field = 0; field < fields.size(); field++) {
      FindingJson.number(json, fields.get(field), cells.get(field));
    }
  }
}
