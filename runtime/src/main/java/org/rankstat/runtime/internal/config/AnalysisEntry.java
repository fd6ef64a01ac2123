package org.rankstat.runtime.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankstat.analysis.Analysis;
import org.rankstat.analysis.AnalysisOptions;
import org.rankstat.analysis.TestSettings;
import org.rankstat.api.Alternative;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.core.Method;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.datafiles.DataSet;
import org.rankstat.options.Names;
import org.rankstat.runtime.internal.analyses.AnalysisModule;
import org.rankstat.runtime.internal.work.Heading;

/** One checked item of "analyses". */
final class AnalysisEntry {
  static final List<String> KEYS =
      Stream.concat(
              DataKeys.ONE_PAIR.stream(),
              Stream.of(
                  "name",
                  "description",
                  "allValues",
                  "exclude",
                  "by",
                  "test",
                  "tests",
                  "method",
                  "methods",
                  "alternative",
                  "twoSided",
                  "ties",
                  "shift",
                  "digits",
                  "center",
                  "confidence",
                  "adjust",
                  "explain"))
          .toList();

  private final ConfigNode node;
  private final String name;
  private final String description;
  private final Analysis analysis;
  private final List<RankStatistic> tests;
  private final Map<String, Method> methods = new LinkedHashMap<>();

  AnalysisEntry(ConfigNode node, String name, PluginCatalog catalog, DataKeys data) {
    this.node = node;
    this.name = name;
    node.allow(KEYS);
    description = node.description();
    tests = Tests.of(node, catalog);
    node.findEither("method", "methods")
        .ifPresentOrElse(
            list -> readMethods(list, catalog),
            () -> methods.put("auto", catalog.method("auto").method()));
    AnalysisOptions options = withSettings(data.read(node), node);
    analysis = node.placing(() -> Analysis.of(options));
  }

  private void readMethods(ConfigNode list, PluginCatalog catalog) {
    Labels labels = new Labels("method");
    for (ConfigNode item : list.oneOrMore()) {
      PluginEntry entry = new PluginEntry(item, Candidates.KEYS, catalog::methodOptions);
      for (Map<String, Object> setting : entry.settings()) {
        methods.put(
            labels.claim(entry.label(setting), item),
            item.placing(() -> catalog.method(entry.id(), setting)).method());
      }
      new Budget().addFindings(methods.size(), list);
    }
  }

  private static AnalysisOptions withSettings(AnalysisOptions options, ConfigNode node) {
    options.alternative = choice(node, "alternative", Alternative.class);
    options.twoSided = choice(node, "twoSided", TwoSidedRule.class);
    options.ties = choice(node, "ties", TieRule.class);
    options.shift = node.find("shift").map(ConfigNode::number).orElse(null);
    options.digits = node.find("digits").map(digits -> digits.integer(1, 17)).orElse(null);
    options.center =
        node.find("center").map(by -> by.oneOf("value", List.of("none", "median"))).orElse(null);
    options.confidence = node.find("confidence").map(AnalysisEntry::confidence).orElse(null);
    options.adjust = choice(node, "adjust", TestSettings.Adjust.class);
    options.explain = node.find("explain").map(ConfigNode::flag).orElse(false);
    return options;
  }

  private static String confidence(ConfigNode level) {
    if (level.isText()
        ? !level.text().equals("none")
        : level.number() <= 0 || level.number() >= 1) {
      throw level.expected("a number between 0 and 1, such as 0.95, or \"none\"");
    }
    return level.word();
  }

  /** Checked here too, so that an error gives the key's own place. */
  private static <E extends Enum<E>> @Nullable String choice(
      ConfigNode node, String key, Class<E> type) {
    return node.find(key).map(word -> Names.of(word.choice(type, "value"))).orElse(null);
  }

  /** Reads the data. */
  AnalysisModule plan(Budget budget) {
    DataSet data = node.placing(analysis::read);
    budget.addFindings((double) data.pairs().size() * tests.size() * methods.size(), node);
    String file = node.find("file").map(ConfigNode::text).orElse("");
    return new AnalysisModule(
        new Heading(name, description),
        analysis,
        new AnalysisModule.Loaded(data, file),
        tests,
        methods);
  }
}
