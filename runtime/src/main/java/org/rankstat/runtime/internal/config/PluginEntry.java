package org.rankstat.runtime.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rankstat.catalog.PluginOptions;
import org.rankstat.options.Names;

/**
 * A plugin as a config chooses it: <code>{"id": "edgeworth", "order": 2, "label": "EE2"}</code>, or
 * text as on the command line.
 */
final class PluginEntry {
  private static final int MAX_SETTINGS = 1000;

  private final ConfigNode node;
  private final String id;
  private final PluginOptions<?> options;
  private final Map<String, ConfigNode> given = new LinkedHashMap<>();

  /** {@code ownKeys} are the entry's keys that are not options. */
  PluginEntry(ConfigNode node, List<String> ownKeys, Function<String, PluginOptions<?>> lookUp) {
    this.node = node;
    if (node.isText()) {
      id = PluginOptions.idIn(node.text());
      options = node.placing(() -> lookUp.apply(id));
      return;
    }
    if (!node.isObject()) {
      throw node.expected("an id in double quotes, or an object with \"id\" and options");
    }
    id = node.get("id").text();
    options = node.get("id").placing(() -> lookUp.apply(id));
    List<String> keys = new ArrayList<>(options.defaults().keySet());
    keys.addAll(ownKeys);
    node.members()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                throw value.error(Names.unknown(id + " option", key, keys));
              } else if (!ownKeys.contains(key)) {
                given.put(key, value);
              }
            });
  }

  ConfigNode node() {
    return node;
  }

  String id() {
    return id;
  }

  Optional<ConfigNode> find(String ownKey) {
    return node.isText() ? Optional.empty() : node.find(ownKey);
  }

  /** The options that are given several values. */
  List<String> swept() {
    return given.keySet().stream().filter(this::isSwept).toList();
  }

  private boolean isSwept(String option) {
    ConfigNode value = node.get(option);
    return !options.takesList(option) && (value.isList() || value.isObject());
  }

  /** The given options, once for each combination of the swept ones. */
  List<Map<String, Object>> settings() {
    if (node.isText()) {
      return List.of(node.placing(() -> options.parse(node.text())));
    }
    List<Map<String, Object>> settings = List.of(Map.of());
    for (String option : given.keySet()) {
      List<?> values = values(option);
      if ((long) settings.size() * values.size() > MAX_SETTINGS) {
        throw node.error(
            "The sweep is too large: the limit is "
                + MAX_SETTINGS
                + " combinations. Sweep fewer options or values.");
      }
      List<Map<String, Object>> longer = new ArrayList<>();
      for (Map<String, Object> setting : settings) {
        for (Object value : values) {
          Map<String, Object> extended = new LinkedHashMap<>(setting);
          extended.put(option, value);
          longer.add(extended);
        }
      }
      settings = longer;
    }
    return settings;
  }

  private List<?> values(String option) {
    ConfigNode value = node.get(option);
    if (!isSwept(option)) {
      return List.of(value.option());
    }
    return value.isObject()
        ? Progression.of(value)
        : value.oneOrMore().stream().map(ConfigNode::option).toList();
  }

  /** The user's label with the swept options, or else the id with all that are given. */
  String label(Map<String, Object> setting) {
    Optional<String> label = find("label").map(ConfigNode::name);
    if (label.isEmpty()) {
      return PluginOptions.label(id, setting);
    }
    Map<String, Object> varying = new LinkedHashMap<>(setting);
    varying.keySet().retainAll(swept());
    return PluginOptions.label(label.get(), varying);
  }

  /** What stands for all the settings of a sweep: its label, or else its id. */
  String family() {
    return find("label").map(ConfigNode::name).orElse(id);
  }
}
