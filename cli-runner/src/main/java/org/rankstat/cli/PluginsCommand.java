package org.rankstat.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.rankstat.api.Plugin;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.catalog.PluginOptions;
import org.rankstat.catalog.Registry;
import org.rankstat.options.OptionValues;

/** Lists the plugins on hand. */
final class PluginsCommand extends Subcommand {

  PluginsCommand() {
    super("List the tests, approximations and criteria on hand.", "rankstat plugins [OPTIONS]");
    takes(List.of(FORMAT));
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    PluginCatalog catalog = PluginCatalog.load(given.get(PLUGINS));
    List<Registry<?>> kinds =
        List.of(catalog.statistics(), catalog.approximations(), catalog.criteria());
    switch (given.get(FORMAT)) {
      case TEXT -> {
        text("Tests (--test)", catalog.statistics(), console);
        text("\nApproximations (--method ID:option=value,...)", catalog.approximations(), console);
        text("\nCriteria (for comparisons in a config)", catalog.criteria(), console);
      }
      case JSON -> JsonOutput.print(console, json -> json(kinds, json));
      case CSV -> csv(kinds, console);
    }
    return Exit.RESULT;
  }

  private static void text(String heading, Registry<?> kind, Console console) throws IOException {
    TextTable table = new TextTable();
    for (Plugin plugin : kind.all()) {
      table.add(plugin.id(), kind.origin(plugin.id()), plugin.description());
      String options = PluginOptions.list(PluginOptions.of(plugin).defaults());
      if (!options.isEmpty()) {
        table.add("", "", "options: " + options);
      }
    }
    console.lines(heading);
    table.print(console);
  }

  private static void csv(List<Registry<?>> kinds, Console console) throws IOException {
    CsvOutput csv = new CsvOutput(console);
    csv.row("kind", "id", "description", "options", "origin");
    for (Registry<?> kind : kinds) {
      for (Plugin plugin : kind.all()) {
        csv.row(
            kind.kind(),
            plugin.id(),
            CsvOutput.text(plugin.description()),
            CsvOutput.text(PluginOptions.list(PluginOptions.of(plugin).defaults())),
            CsvOutput.text(kind.origin(plugin.id())));
      }
    }
  }

  private static void json(List<Registry<?>> kinds, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Registry<?> kind : kinds) {
      for (Plugin plugin : kind.all()) {
        json.writeStartObject();
        json.writeStringField("kind", kind.kind());
        json.writeStringField("id", plugin.id());
        json.writeStringField("description", plugin.description());
        json.writeObjectFieldStart("options");
        for (Map.Entry<String, Object> option : PluginOptions.of(plugin).defaults().entrySet()) {
          json.writeFieldName(option.getKey());
          value(option.getValue(), json);
        }
        json.writeEndObject();
        json.writeStringField("origin", kind.origin(plugin.id()));
        json.writeEndObject();
      }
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
