package org.rankstat.runtime.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.runtime.internal.comparison.ComparisonModule;
import org.rankstat.runtime.internal.work.Heading;

/** A config whose JSON is sound. The rest can be checked once its plugins are loaded. */
public final class Config {
  static final int FORMAT_VERSION = 1;
  static final List<String> KEYS =
      List.of(
          "$schema",
          "formatVersion",
          "title",
          "description",
          "plugins",
          "outputs",
          "comparisons",
          "analyses");

  private final ConfigNode root;
  private final Path folder;
  private final List<Path> inputs = new ArrayList<>();

  private Config(ConfigNode root, Path folder) {
    this.root = root;
    this.folder = folder;
    // A newer format may have new keys, so its version is the better thing to complain of.
    root.find("formatVersion").ifPresent(Config::checkVersion);
    root.allow(KEYS);
    root.find("$schema").ifPresent(ConfigNode::text);
  }

  /** Reads a file. Paths in it are relative to its folder. */
  public static Config read(Path file) {
    Config config = new Config(ConfigText.read(file), file.resolveSibling(""));
    config.inputs.add(file);
    return config;
  }

  /** Reads text. Paths in it are relative to the folder. */
  public static Config parse(String json, Path folder) {
    return new Config(ConfigText.parse("The config", json), folder);
  }

  private static void checkVersion(ConfigNode version) {
    if (version.integer(1, Integer.MAX_VALUE) > FORMAT_VERSION) {
      throw version.error(
          "This rankstat reads format "
              + FORMAT_VERSION
              + ", not "
              + version.word()
              + ". Upgrade rankstat.");
    }
  }

  /** Loads the plugins of these folders and of those that the config names. */
  public PluginCatalog loadPlugins(List<Path> named) {
    List<Path> folders = new ArrayList<>(named);
    Optional<ConfigNode> own = root.find("plugins");
    if (own.isEmpty()) {
      return PluginCatalog.load(folders);
    }
    for (ConfigNode item : own.get().isList() ? own.get().items() : List.of(own.get())) {
      folders.add(item.pathFrom(folder));
    }
    Supplier<PluginCatalog> load = () -> PluginCatalog.load(folders);
    // With folders from elsewhere too, a fault need not be the config's.
    return named.isEmpty() ? own.get().placing(load) : load.get();
  }

  /** Checks the whole config; then reads its data and checks that the work is within limits. */
  public Plan plan(PluginCatalog catalog, List<String> outputsOnHand) {
    String title = root.find("title").map(ConfigNode::name).orElse("rankstat results");
    String description = root.description();
    List<String> outputs =
        root.find("outputs")
            .map(list -> list.oneOrMore().stream().map(item -> item.oneOf("output", outputsOnHand)))
            .map(names -> names.distinct().toList())
            .orElse(outputsOnHand);
    OptionKeys data = new OptionKeys(folder);
    Labels comparisonNames = new Labels("comparison");
    Set<String> figureNames = new HashSet<>();
    List<ComparisonEntry> comparisons = new ArrayList<>();
    for (ConfigNode node : entries("comparisons")) {
      comparisons.add(
          new ComparisonEntry(node, comparisonNames.nameOf(node), catalog, data, figureNames));
    }
    Labels analysisNames = new Labels("analysis");
    List<AnalysisEntry> analyses = new ArrayList<>();
    for (ConfigNode node : entries("analyses")) {
      analyses.add(new AnalysisEntry(node, analysisNames.nameOf(node), catalog, data));
    }
    if (comparisons.isEmpty() && analyses.isEmpty()) {
      throw root.error("There is nothing to run. Add \"comparisons\" or \"analyses\".");
    }

    Budget budget = new Budget();
    List<ComparisonModule> comparisonPlans = new ArrayList<>();
    comparisons.forEach(entry -> entry.count(budget));
    comparisons.forEach(entry -> comparisonPlans.addAll(entry.plans(budget)));
    List<Path> allInputs = new ArrayList<>(inputs);
    allInputs.addAll(data.files());
    return new Plan(
        new Heading(title, description),
        outputs,
        comparisonPlans,
        analyses.stream().map(entry -> entry.plan(budget)).toList(),
        allInputs);
  }

  private List<ConfigNode> entries(String key) {
    return root.find(key).map(ConfigNode::items).orElse(List.of());
  }
}
