package org.rankstat.runtime.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rankstat.analysis.AnalysisOptions;

/** Reads the keys that say where samples come from. They are the flags of the test command. */
final class DataKeys {
  static final List<String> ONE_PAIR =
      List.of(
          "file",
          "x",
          "y",
          "value",
          "group",
          "groups",
          "count",
          "columns",
          "sheet",
          "decimal",
          "delimiter",
          "encoding",
          "missing",
          "headerRow");

  private static final Pattern HYPHEN = Pattern.compile("-(.)");

  private final Path folder;
  private final List<Path> files = new ArrayList<>();

  DataKeys(Path folder) {
    this.folder = folder;
  }

  /** The files that were named so far. */
  List<Path> files() {
    return files;
  }

  AnalysisOptions read(ConfigNode node) {
    AnalysisOptions options = new AnalysisOptions();
    options.optionNames = DataKeys::key;
    node.find("file").ifPresent(file -> options.file = file.pathFrom(folder));
    if (options.file != null) {
      files.add(options.file);
    }
    options.x = node.find("x").map(DataKeys::inline).orElse(null);
    options.y = node.find("y").map(DataKeys::inline).orElse(null);
    options.value = words(node, "value");
    options.allValues = node.find("allValues").map(ConfigNode::flag).orElse(false);
    options.exclude = words(node, "exclude");
    options.group = word(node, "group");
    options.groups = words(node, "groups");
    options.count = word(node, "count");
    options.by = word(node, "by");
    options.columns = words(node, "columns");
    options.sheet = word(node, "sheet");
    options.decimal = text(node, "decimal");
    options.delimiter = text(node, "delimiter");
    options.encoding = text(node, "encoding");
    options.missing = words(node, "missing");
    options.headerRow =
        node.find("headerRow").map(row -> row.integer(1, Integer.MAX_VALUE)).orElse(null);
    return options;
  }

  /** A flag's name as a key: all-values is "allValues". */
  private static String key(String flag) {
    return '"' + HYPHEN.matcher(flag).replaceAll(at -> at.group(1).toUpperCase(Locale.ROOT)) + '"';
  }

  private static String inline(ConfigNode values) {
    return values.isText()
        ? values.text()
        : values.oneOrMore().stream()
            .map(item -> item.isNull() ? "NA" : item.decimal().toString())
            .collect(Collectors.joining(","));
  }

  private static @Nullable String text(ConfigNode node, String key) {
    return node.find(key).map(ConfigNode::text).orElse(null);
  }

  private static @Nullable String word(ConfigNode node, String key) {
    return node.find(key).map(ConfigNode::word).orElse(null);
  }

  private static List<String> words(ConfigNode node, String key) {
    return node.find(key)
        .map(list -> list.oneOrMore().stream().map(ConfigNode::word).toList())
        .orElse(List.of());
  }
}
