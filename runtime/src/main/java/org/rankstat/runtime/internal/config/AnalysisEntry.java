package org.rankstat.runtime.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rankstat.api.RankStatistic;
import org.rankstat.core.Method;
import org.rankstat.datafiles.DataSet;
import org.rankstat.runtime.internal.analysis.Analysis;
import org.rankstat.runtime.internal.analysis.AnalysisOptions;
import org.rankstat.runtime.internal.plugins.PluginCatalog;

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
  private final Analysis analysis;
  private final List<RankStatistic> tests;
  private final Map<String, Method> methods = new LinkedHashMap<>();

  AnalysisEntry(ConfigNode node, String name, PluginCatalog catalog, DataKeys data) {
    this.node = node;
    this.name = name;
    node.allow(KEYS);
    node.find("description").ifPresent(ConfigNode::text);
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
    options.alternative = DataKeys.text(node, "alternative");
    options.twoSided = DataKeys.text(node, "twoSided");
    options.ties = DataKeys.text(node, "ties");
    options.shift = node.find("shift").map(ConfigNode::number).orElse(null);
    options.digits = node.find("digits").map(digits -> digits.integer(1, 17)).orElse(null);
    options.center = DataKeys.text(node, "center");
    options.confidence = DataKeys.word(node, "confidence");
    options.adjust = DataKeys.text(node, "adjust");
    options.explain = node.find("explain").map(ConfigNode::flag).orElse(false);
    return options;
  }

  /** Reads the data. */
  AnalysisPlan plan(Budget budget) {
    DataSet data = node.placing(analysis::read);
    budget.addFindings((double) data.pairs().size() * tests.size() * methods.size(), node);
    String file = node.find("file").map(ConfigNode::text).orElse("");
    return new AnalysisPlan(name, file, analysis, data, tests, methods);
  }
}
