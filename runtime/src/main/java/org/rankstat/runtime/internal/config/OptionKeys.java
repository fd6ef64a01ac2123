package org.rankstat.runtime.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;

/** Reads the keys that are declared as options, and so are flags of the test command too. */
final class OptionKeys {
  private final Path folder;
  private final List<Path> files = new ArrayList<>();

  OptionKeys(Path folder) {
    this.folder = folder;
  }

  static List<String> of(List<Option<?>> options) {
    return options.stream().map(Option::key).toList();
  }

  /** The files that were named so far. */
  List<Path> files() {
    return files;
  }

  OptionValues read(ConfigNode node, List<Option<?>> options) {
    OptionValues values = OptionValues.KEYS;
    for (Option<?> option : options) {
      OptionValues before = values;
      values =
          node.find(option.key())
              .map(key -> key.placing(() -> before.withJson(option, key.plain())))
              .orElse(before);
    }
    values = values.relativeTo(folder);
    files.addAll(values.paths());
    return values;
  }
}
