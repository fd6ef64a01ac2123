package org.rankstat.runtime.internal.config;

import java.util.List;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.PluginCatalog;

/** Reads the "test" or "tests" of a comparison or an analysis. */
final class Tests {
  private static final String DEFAULT = "wmw";

  private Tests() {}

  static List<RankStatistic> of(ConfigNode entry, PluginCatalog catalog) {
    return entry
        .findEither("test", "tests")
        .map(list -> listed(list, catalog))
        .orElseGet(() -> List.of(entry.placing(() -> catalog.statistics().get(DEFAULT))));
  }

  private static List<RankStatistic> listed(ConfigNode list, PluginCatalog catalog) {
    Labels seen = new Labels("test");
    return list.oneOrMore().stream()
        .map(
            item -> {
              String id = seen.claim(item.text(), item);
              return item.placing(() -> catalog.statistics().get(id));
            })
        .toList();
  }
}
