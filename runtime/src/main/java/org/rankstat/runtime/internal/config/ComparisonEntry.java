package org.rankstat.runtime.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rankstat.api.Criterion;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.catalog.PluginOptions;
import org.rankstat.catalog.Registry;
import org.rankstat.runtime.internal.comparison.ComparisonModule;
import org.rankstat.runtime.internal.comparison.Judge;
import org.rankstat.runtime.internal.work.Heading;
import org.rankstat.runtime.results.FigureRequest;

/** One checked item of "comparisons". */
final class ComparisonEntry {
  static final List<String> KEYS =
      List.of(
          "name",
          "description",
          "test",
          "tests",
          "sizes",
          "data",
          "ties",
          "approximations",
          "criteria",
          "baseline",
          "verdictLevels",
          "figures");
  static final List<String> CRITERION_KEYS = List.of("id", "label", "baseline");

  private static final List<String> DEFAULT_CRITERIA =
      List.of("max-percent-relative-error", "pmf-squared-difference", "cdf-squared-difference");
  private static final List<Double> DEFAULT_VERDICT_LEVELS =
      List.of(1e-6, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.5);
  private static final int MAX_VERDICT_LEVELS = 20;

  private final ConfigNode node;
  private final String name;
  private final String description;
  private final List<RankStatistic> tests;
  private final Designs designs;
  private final Candidates candidates;
  private final Map<String, Judge> judges = new LinkedHashMap<>();
  private final List<Double> verdictLevels;
  private final List<FigureRequest> figures = new ArrayList<>();

  ComparisonEntry(
      ConfigNode node,
      String name,
      PluginCatalog catalog,
      OptionKeys data,
      Set<String> figureNames) {
    this.node = node;
    this.name = name;
    node.allow(KEYS);
    description = node.description();
    tests = Tests.of(node, catalog);
    designs = new Designs(node, data);
    candidates = new Candidates(node.get("approximations"), catalog.approximations());
    readCriteria(catalog.criteria());
    verdictLevels =
        node.find("verdictLevels").map(ComparisonEntry::levels).orElse(DEFAULT_VERDICT_LEVELS);
    Figures reader =
        new Figures(designs.sizes(), candidates, List.copyOf(judges.keySet()), figureNames);
    for (ConfigNode figure : node.find("figures").map(ConfigNode::items).orElse(List.of())) {
      figures.add(reader.read(figure));
    }
  }

  private void readCriteria(Registry<Criterion<?>> registry) {
    String baseline =
        node.find("baseline").map(candidates::resolveOne).orElse(candidates.labels().get(0));
    if (node.find("criteria").isEmpty()) {
      DEFAULT_CRITERIA.forEach(id -> judges.put(id, bind(registry.get(id), Map.of(), baseline)));
      return;
    }
    Labels labels = new Labels("criterion");
    for (ConfigNode item : node.get("criteria").oneOrMore()) {
      PluginEntry entry =
          new PluginEntry(
              item,
              CRITERION_KEYS,
              id -> new PluginOptions<>(id, registry.get(id).defaultOptions()));
      String against = entry.find("baseline").map(candidates::resolveOne).orElse(baseline);
      for (Map<String, Object> setting : entry.settings()) {
        Map<String, Object> shown = new LinkedHashMap<>(setting);
        entry.find("baseline").ifPresent(own -> shown.put("baseline", against));
        judges.put(
            labels.claim(entry.label(shown), item),
            item.placing(() -> bind(registry.get(entry.id()), setting, against)));
      }
      new Budget().addFits(candidates.byLabel().size(), judges.size(), item);
    }
  }

  private static <O extends Record> Judge bind(
      Criterion<O> criterion, Map<String, Object> setting, String baseline) {
    String id = criterion.id();
    O options = new PluginOptions<>(id, criterion.defaultOptions()).bind(setting);
    return new Judge(baseline, fit -> criterion.measure(fit, options));
  }

  private static List<Double> levels(ConfigNode list) {
    if (list.items().size() < 2 || list.items().size() > MAX_VERDICT_LEVELS) {
      throw list.expected("from 2 to " + MAX_VERDICT_LEVELS + " levels");
    }
    List<Double> levels = new ArrayList<>();
    for (ConfigNode item : list.items()) {
      double level = item.number();
      if (level < 0 || level > 1 || (!levels.isEmpty() && level <= levels.get(levels.size() - 1))) {
        throw item.expected("a level from 0 to 1 that is larger than the one before");
      }
      levels.add(level);
    }
    return levels;
  }

  /** Counts what can be counted without making a null model. */
  void count(Budget budget) {
    double fits = (double) tests.size() * Math.max(1, designs.sizes().size());
    budget.addFits(fits * candidates.byLabel().size(), judges.size(), node);
  }

  /** One plan for each test. */
  List<ComparisonModule> plans(Budget budget) {
    List<ComparisonModule> plans = new ArrayList<>();
    for (RankStatistic test : tests) {
      plans.add(
          new ComparisonModule(
              new Heading(name, description),
              test,
              designs.of(test, candidates.byLabel().size(), budget),
              candidates.byLabel(),
              judges,
              candidates.sweeps(),
              verdictLevels,
              figures));
    }
    return plans;
  }
}
