package org.rankstat.runtime.internal.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.options.ValueType;
import org.rankstat.options.ValueTypes;
import org.rankstat.runtime.results.Size;

/** Sample sizes: all m ≤ n from a grid, or each m with each n. A list of pairs may stand for it. */
record SizesEntry(Placed<Progression> grid, Placed<Progression> m, Placed<Progression> n) {
  private static final ValueType<Integer> ONE_SAMPLE = ValueTypes.whole(1, 4_000_000, "");

  static List<Size> of(Placed<SizesEntry> node) {
    return node.isObject() ? node.get().crossed(node) : listed(node);
  }

  private static List<Size> listed(Placed<?> node) {
    node.require(node.isList(), "a list of pairs such as [[12, 12]], or {\"grid\": [10, 20]}");
    Labels seen = new Labels("size");
    List<Size> sizes = new ArrayList<>();
    for (Placed<?> item : node.oneOrMore()) {
      Size size = size(item);
      seen.claim(size.toString(), item);
      sizes.add(size);
    }
    return sizes;
  }

  /** The one place that knows how many samples a listed design has. */
  private static Size size(Placed<?> item) {
    List<? extends Placed<?>> samples = item.isList() ? item.items() : List.of();
    item.require(samples.size() == 2, "a pair [m, n] inside the list, as in [[12, 12]]");
    return new Size(samples.get(0).read(ONE_SAMPLE), samples.get(1).read(ONE_SAMPLE));
  }

  private List<Size> crossed(Placed<?> node) {
    int[] ms = values(grid.or(m));
    int[] ns = values(grid.given() ? grid.or(n) : n);
    new Budget().addFits(ms.length * (grid.given() ? (ns.length + 1) / 2.0 : ns.length), 0, node);
    List<Size> sizes = new ArrayList<>();
    for (int x : ms) {
      for (int y : ns) {
        if (!grid.given() || x <= y) {
          sizes.add(new Size(x, y));
        }
      }
    }
    return sizes;
  }

  /** Distinct, in ascending order. */
  private static int[] values(Placed<?> node) {
    if (!node.isObject()) {
      return node.oneOrMore().stream()
          .mapToInt(item -> item.read(ONE_SAMPLE))
          .sorted()
          .distinct()
          .toArray();
    }
    List<BigDecimal> values = Progression.of(node);
    node.members().values().forEach(bound -> bound.read(ONE_SAMPLE));
    return values.stream().mapToInt(BigDecimal::intValue).toArray();
  }
}
