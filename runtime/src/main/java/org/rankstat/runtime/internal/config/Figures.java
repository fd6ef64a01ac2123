package org.rankstat.runtime.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rankstat.runtime.results.FigureRequest;
import org.rankstat.runtime.results.FigureRequest.Kind;
import org.rankstat.runtime.results.FigureRequest.Range;
import org.rankstat.runtime.results.Size;

/** Reads figure requests, and checks that their comparison has what they show. */
final class Figures {
  static final List<String> KEYS =
      List.of("name", "title", "kind", "sizes", "approximations", "criteria", "levels", "range");

  private static final int MAX_FIGURES = 200;

  private final List<Size> sizes;
  private final Candidates candidates;
  private final List<String> criteria;
  private final Set<String> takenNames;

  Figures(List<Size> sizes, Candidates candidates, List<String> criteria, Set<String> takenNames) {
    this.sizes = sizes;
    this.candidates = candidates;
    this.criteria = criteria;
    this.takenNames = takenNames;
  }

  FigureRequest read(ConfigNode node) {
    node.allow(KEYS);
    Kind kind = node.get("kind").choice(Kind.class, "kind of figure");
    List<String> approximations =
        node.find("approximations").map(this::approximations).orElse(candidates.labels());
    if (kind != Kind.CRITERION) {
      refuse(node, "criteria");
    } else if (candidates.sweeps().stream()
        .noneMatch(sweep -> sweep.members().values().stream().anyMatch(approximations::contains))) {
      throw node.get("kind")
          .error(
              "This figure needs an approximation with a swept option, such as \"degree\":"
                  + " {\"from\": 2, \"to\": 30}.");
    }
    if (kind == Kind.CRITERION || kind == Kind.MASS || kind == Kind.DISTRIBUTION) {
      refuse(node, "levels");
    }
    return new FigureRequest(
        fileName(node.get("name")),
        node.find("title").map(ConfigNode::name).orElse(null),
        kind,
        node.find("sizes").map(this::sizes).orElse(sizes),
        approximations,
        node.find("criteria").map(this::criteria).orElse(criteria),
        node.find("levels").map(Figures::levels).orElse(null),
        node.find("range").map(Figures::range).orElse(null));
  }

  private static void refuse(ConfigNode figure, String key) {
    if (figure.find(key).isPresent()) {
      throw figure
          .get(key)
          .error("A figure of kind " + figure.get("kind").text() + " has none. Leave this out.");
    }
  }

  private String fileName(ConfigNode node) {
    if (!node.text().matches("[A-Za-z0-9][A-Za-z0-9._-]{0,79}")) {
      throw node.expected("a file name of up to 80 letters, digits, dots, hyphens and underscores");
    }
    if (!takenNames.add(node.text().toLowerCase(Locale.ROOT))) {
      throw node.error("Another figure has this name. Choose a new one.");
    }
    if (takenNames.size() > MAX_FIGURES) {
      throw node.error("The limit is " + MAX_FIGURES + " figures. Split the config.");
    }
    return node.text();
  }

  private List<Size> sizes(ConfigNode node) {
    List<Size> chosen = SizesEntry.of(node);
    Set<Size> compared = Set.copyOf(sizes);
    for (Size size : chosen) {
      if (!compared.contains(size)) {
        throw node.error("The comparison's \"sizes\" lack " + size + ". Add it, or leave it out.");
      }
    }
    return chosen;
  }

  private List<String> approximations(ConfigNode list) {
    return list.oneOrMore().stream()
        .flatMap(item -> candidates.resolve(item).stream())
        .distinct()
        .toList();
  }

  private List<String> criteria(ConfigNode list) {
    return list.oneOrMore().stream()
        .map(item -> item.oneOf("criterion label", criteria))
        .distinct()
        .toList();
  }

  private static Range levels(ConfigNode node) {
    Range range = range(node);
    if (range.from() <= 0 || range.to() > 1) {
      throw node.error("Levels must be above 0 and at most 1.");
    }
    return range;
  }

  private static Range range(ConfigNode node) {
    List<ConfigNode> ends = node.items();
    if (ends.size() != 2) {
      throw node.expected("a pair [from, to]");
    }
    if (ends.get(0).number() >= ends.get(1).number()) {
      throw ends.get(1).expected("a number above " + ends.get(0).word());
    }
    return new Range(ends.get(0).number(), ends.get(1).number());
  }
}
