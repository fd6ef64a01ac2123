package org.rankstat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rankstat.analysis.Finding;
import org.rankstat.catalog.MethodChoice;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.catalog.PluginOptions;

/** Names the method that ran, which need not be the one that was asked for. */
record MethodText(PluginCatalog catalog, MethodChoice askedFor) {
  /** An approximation comes with all its options, so that a reader can repeat it. */
  String of(String id) {
    if (id.equals("exact") || id.equals(Finding.UPPER_BOUND)) {
      return id;
    }
    String label = id.equals(askedFor.id()) ? askedFor.label() : id;
    List<String> parts = new ArrayList<>(List.of(label.split("[:,]", -1)));
    for (Map.Entry<String, Object> option : catalog.methodOptions(id).defaults().entrySet()) {
      String start = option.getKey() + "=";
      if (parts.stream().noneMatch(part -> part.startsWith(start))) {
        parts.add(start + PluginOptions.text(option.getValue()));
      }
    }
    String options = String.join(",", parts.subList(1, parts.size()));
    return "approximate, by " + id + (options.isEmpty() ? "" : ":" + options);
  }
}
