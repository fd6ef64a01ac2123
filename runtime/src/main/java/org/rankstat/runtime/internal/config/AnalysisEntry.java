package org.rankstat.runtime.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rankstat.analysis.Analysis;
import org.rankstat.analysis.TestOptions;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.core.Method;
import org.rankstat.datafiles.DataOptions;
import org.rankstat.datafiles.DataSet;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import org.rankstat.runtime.internal.analyses.AnalysisModule;
import org.rankstat.runtime.internal.work.Heading;

/** One checked item of "analyses". */
final class AnalysisEntry {
  private static final List<Option<?>> OPTIONS =
      Stream.concat(DataOptions.all().stream(), TestOptions.ALL.stream()).toList();
  static final List<String> KEYS =
      Stream.concat(
              Stream.of("name", "description", "test", "tests", "method", "methods"),
              OptionKeys.of(OPTIONS).stream())
          .toList();

  private final ConfigNode node;
  private final String name;
  private final String description;
  private final Analysis analysis;
  private final List<RankStatistic> tests;
  private final Map<String, Method> methods = new LinkedHashMap<>();

  AnalysisEntry(ConfigNode node, String name, PluginCatalog catalog, OptionKeys data) {
    this.node = node;
    this.name = name;
    node.allow(KEYS);
    description = node.description();
    tests = Tests.of(node, catalog);
    node.findEither("method", "methods")
        .ifPresentOrElse(
            list -> readMethods(list, catalog),
            () -> methods.put("auto", catalog.method("auto").method()));
    OptionValues options = data.read(node, OPTIONS);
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
