package org.rankstat.runtime.internal.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.runtime.results.Size;

/** Reads sample sizes: a list of pairs, all m ≤ n from a grid, or each m with each n. */
final class SizesEntry {
  static final List<String> KEYS = List.of("grid", "m", "n");

  /** Of one sample. */
  static final int MAX = 4_000_000;

  private SizesEntry() {}

  static List<Size> of(ConfigNode node) {
    return node.isObject() ? crossed(node) : listed(node);
  }

  private static List<Size> listed(ConfigNode node) {
    if (!node.isList()) {
      throw node.expected("a list of pairs such as [[12, 12]], or {\"grid\": [10, 20]}");
    }
    Labels seen = new Labels("size");
    List<Size> sizes = new ArrayList<>();
    for (ConfigNode pair : node.oneOrMore()) {
      if (!pair.isList() || pair.items().size() != 2) {
        throw pair.expected("a pair [m, n] inside the list, as in [[12, 12]]");
      }
      Size size =
          new Size(pair.items().get(0).integer(1, MAX), pair.items().get(1).integer(1, MAX));
      seen.claim(size.toString(), pair);
      sizes.add(size);
    }
    return sizes;
  }

  private static List<Size> crossed(ConfigNode node) {
    node.allow(KEYS);
    boolean grid = node.find("grid").isPresent();
    int[] ms = values(node.findEither("grid", "m").orElseThrow(() -> node.missing("grid")));
    int[] ns = values(node.findEither("grid", "n").orElseThrow(() -> node.missing("n")));
    new Budget().addFits((double) ms.length * (grid ? (ns.length + 1) / 2.0 : ns.length), 0, node);
    List<Size> sizes = new ArrayList<>();
    for (int m : ms) {
      for (int n : ns) {
        if (!grid || m <= n) {
          sizes.add(new Size(m, n));
        }
      }
    }
    return sizes;
  }

  /** Distinct, in ascending order. */
  private static int[] values(ConfigNode node) {
    if (!node.isObject()) {
      return node.oneOrMore().stream()
          .mapToInt(item -> item.integer(1, MAX))
          .sorted()
          .distinct()
          .toArray();
    }
    List<BigDecimal> values = Progression.of(node);
    node.members().values().forEach(bound -> bound.integer(1, MAX));
    return values.stream().mapToInt(BigDecimal::intValue).toArray();
  }
}
