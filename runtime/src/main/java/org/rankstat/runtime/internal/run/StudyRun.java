package org.rankstat.runtime.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.List;
import org.rankstat.runtime.Results;
import org.rankstat.runtime.internal.analyses.AnalysisRunner;
import org.rankstat.runtime.internal.comparison.Comparison;
import org.rankstat.runtime.internal.output.OutputFolder;
import org.rankstat.runtime.internal.output.ResultsView;
import org.rankstat.runtime.internal.work.Heading;
import org.rankstat.runtime.internal.work.Steps;
import org.rankstat.runtime.internal.work.WorkerPool;
import org.rankstat.runtime.results.Output;
import org.rankstat.runtime.results.RunResults;

/** Does the work of one run, once. {@link Wiring} builds it. */
public final class StudyRun {
  private final Heading heading;
  private final List<Comparison> comparisons;
  private final List<AnalysisRunner> analyses;
  private final List<Output> outputs;
  private final List<Path> inputs;
  private final WorkerPool workers;
  private final Steps steps;

  @Inject
  StudyRun(
      @Named("run") Heading heading,
      List<Comparison> comparisons,
      List<AnalysisRunner> analyses,
      List<Output> outputs,
      @Named("run") List<Path> inputs,
      WorkerPool workers,
      Steps steps) {
    this.heading = heading;
    this.comparisons = comparisons;
    this.analyses = analyses;
    this.outputs = outputs;
    this.inputs = inputs;
    this.workers = workers;
    this.steps = steps;
  }

  /** Writes nothing. */
  public Results inMemory() {
    try (workers) {
      return new ResultsView(compute(0));
    }
  }

  /** Writes the outputs into a folder. */
  public Results into(Path path) {
    try (OutputFolder folder = OutputFolder.open(path);
        workers) {
      RunResults results = compute(outputs.size());
      workers.map(
          outputs,
          output -> {
            folder.fill(output, results);
            steps.add(1);
            return output;
          });
      folder.publish(inputs);
      return new ResultsView(results);
    }
  }

  private RunResults compute(int laterSteps) {
    steps.start(
        comparisons.stream().mapToLong(Comparison::steps).sum()
            + analyses.stream().mapToLong(AnalysisRunner::steps).sum()
            + laterSteps);
    return new RunResults(
        heading.name(),
        heading.description(),
        comparisons.stream().map(Comparison::run).toList(),
        analyses.stream().map(AnalysisRunner::run).toList(),
        List.of());
  }
}
