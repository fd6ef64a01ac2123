package org.rankstat.runtime.internal.config;

import java.util.HashSet;
import java.util.Set;

/** Keeps the names of one kind apart, since results are looked up by them. */
final class Labels {
  private final String kind;
  private final Set<String> taken = new HashSet<>();

  Labels(String kind) {
    this.kind = kind;
  }

  /** The name of an entry; by default its kind and number. */
  String nameOf(ConfigNode entry) {
    return claim(
        entry.find("name").map(ConfigNode::name).orElse(kind + "-" + (taken.size() + 1)),
        entry.find("name").orElse(entry));
  }

  String claim(String label, ConfigNode place) {
    if (!taken.add(label)) {
      throw place.error(
          "The " + kind + " \"" + label + "\" is given twice. Remove one, or tell them apart.");
    }
    return label;
  }
}
