package org.rankstat.runtime.internal.run;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.rankstat.api.InputException;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.runtime.Progress;
import org.rankstat.runtime.Results;
import org.rankstat.runtime.internal.comparison.Comparison;
import org.rankstat.runtime.internal.comparison.ComparisonModule;
import org.rankstat.runtime.internal.comparison.Workers;
import org.rankstat.runtime.internal.config.Config;
import org.rankstat.runtime.internal.config.Plan;
import org.rankstat.runtime.internal.output.OutputFolder;
import org.rankstat.runtime.internal.output.ResultsView;
import org.rankstat.runtime.internal.output.StandardOutputs;
import org.rankstat.runtime.results.Output;
import org.rankstat.runtime.results.RunResults;

/** One run: config, injector, checked plan, results, files. */
public final class Run {
  private final Plan plan;
  private final Injector injector;
  private final List<Output> outputs;
  private final int threads;
  private final Progress progress;

  /** Loads the plugins and checks the config against them. */
  public Run(
      Config config, List<Path> pluginFolders, List<Module> added, int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
    List<Module> modules = new ArrayList<>(added);
    modules.add(new CatalogModule(config.loadPlugins(pluginFolders)));
    modules.add(new StandardOutputs());
    injector = Guice.createInjector(modules);
    Map<String, Output> onHand = injector.getInstance(new Key<Map<String, Output>>() {});
    plan = config.plan(catalog(injector), List.copyOf(onHand.keySet()));
    outputs =
        plan.outputs().stream().map(name -> Objects.requireNonNull(onHand.get(name))).toList();
  }

  private static PluginCatalog catalog(Injector injector) {
    try {
      return injector.getInstance(PluginCatalog.class);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof InputException refusal ? refusal : e;
    }
  }

  /** Does the work. */
  public Results inMemory() {
    try (Workers workers = new Workers(threads)) {
      return new ResultsView(compute(workers, List.of(), (output, results) -> {}));
    }
  }

  /** Does the work, and writes the outputs into a folder. */
  public Results into(Path path) {
    try (OutputFolder folder = OutputFolder.open(path);
        Workers workers = new Workers(threads)) {
      RunResults results = compute(workers, outputs, folder::fill);
      folder.publish(plan.inputs());
      return new ResultsView(results);
    }
  }

  private RunResults compute(
      Workers workers, List<Output> wanted, BiConsumer<Output, RunResults> write) {
    List<Comparison> comparisons =
        plan.comparisons().stream()
            .map(one -> injector.createChildInjector(new ComparisonModule(one, workers)))
            .map(child -> child.getInstance(Comparison.class))
            .toList();
    Steps steps =
        new Steps(
            progress,
            comparisons.stream().mapToLong(Comparison::steps).sum()
                + plan.analyses().stream().mapToLong(Analyses::steps).sum()
                + wanted.size());
    RunResults results =
        new RunResults(
            plan.title(),
            plan.description(),
            comparisons.stream().map(comparison -> comparison.run(steps::add)).toList(),
            plan.analyses().stream().map(analysis -> Analyses.run(analysis, steps)).toList());
    workers.forEach(
        wanted,
        output -> {
          write.accept(output, results);
          steps.add(1);
        });
    return results;
  }
}
