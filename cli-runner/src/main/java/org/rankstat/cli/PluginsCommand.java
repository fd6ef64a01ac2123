package org.rankstat.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rankstat.api.Plugin;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.catalog.PluginOptions;
import org.rankstat.options.OptionValues;

/** Lists the plugins on hand. */
final class PluginsCommand extends Subcommand {

  PluginsCommand() {
    super("List the tests, approximations and criteria on hand.", "rankstat plugins [OPTIONS]");
    takes(List.of(FORMAT));
  }

  private enum Kind {
    TEST("test", "Tests (--test)"),
    APPROXIMATION("approximation", "Approximations (--method ID:option=value,...)"),
    CRITERION("criterion", "Criteria (for comparisons in a config)");

    final String word;
    final String heading;

    Kind(String word, String heading) {
      this.word = word;
      this.heading = heading;
    }
  }

  private record Entry(Kind kind, Plugin plugin, Map<String, Object> options, String origin) {
    String optionsText() {
      return options.entrySet().stream()
          .map(option -> option.getKey() + "=" + PluginOptions.text(option.getValue()))
          .collect(Collectors.joining(","));
    }
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    List<Entry> entries = entries(PluginCatalog.load(given.get(PLUGINS)));
    switch (given.get(FORMAT)) {
      case TEXT -> text(entries, console);
      case JSON -> JsonOutput.print(console, json -> json(entries, json));
      case CSV -> csv(entries, console);
    }
    return Exit.RESULT;
  }

  private static List<Entry> entries(PluginCatalog catalog) {
    List<Entry> entries = new ArrayList<>();
    for (var test : catalog.statistics().all()) {
      entries.add(new Entry(Kind.TEST, test, Map.of(), catalog.statistics().origin(test.id())));
    }
    for (var approximation : catalog.approximations().all()) {
      String id = approximation.id();
      Map<String, Object> options =
          new PluginOptions<>(id, approximation.defaultOptions()).defaults();
      entries.add(
          new Entry(
              Kind.APPROXIMATION, approximation, options, catalog.approximations().origin(id)));
    }
    for (var criterion : catalog.criteria().all()) {
      String id = criterion.id();
      Map<String, Object> options = new PluginOptions<>(id, criterion.defaultOptions()).defaults();
      entries.add(new Entry(Kind.CRITERION, criterion, options, catalog.criteria().origin(id)));
    }
    return entries;
  }

  private static void text(List<Entry> entries, Console console) throws IOException {
    for (Kind kind : Kind.values()) {
      TextTable table = new TextTable();
      for (Entry entry : entries) {
        if (entry.kind() == kind) {
          table.add(entry.plugin().id(), entry.origin(), entry.plugin().description());
          if (!entry.options().isEmpty()) {
            table.add("", "", "options: " + entry.optionsText());
          }
        }
      }
      console.lines((kind == Kind.TEST ? "" : "\n") + kind.heading);
      table.print(console);
    }
  }

  private static void csv(List<Entry> entries, Console console) throws IOException {
    CsvOutput csv = new CsvOutput(console);
    csv.row("kind", "id", "description", "options", "origin");
    for (Entry entry : entries) {
      csv.row(
          entry.kind().word,
          entry.plugin().id(),
          CsvOutput.text(entry.plugin().description()),
          CsvOutput.text(entry.optionsText()),
          CsvOutput.text(entry.origin()));
    }
  }

  private static void json(List<Entry> entries, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Entry entry : entries) {
      json.writeStartObject();
      json.writeStringField("kind", entry.kind().word);
      json.writeStringField("id", entry.plugin().id());
      json.writeStringField("description", entry.plugin().description());
      json.writeObjectFieldStart("options");
      for (Map.Entry<String, Object> option : entry.options().entrySet()) {
        json.writeFieldName(option.getKey());
        value(option.getValue(), json);
      }
      json.writeEndObject();
      json.writeStringField("origin", entry.origin());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void value(Object value, JsonGenerator json) throws IOException {
    if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Boolean || value instanceof Number) {
      json.writeObject(value);
    } else {
      json.writeString(PluginOptions.text(value));
    }
  }
}
