package org.rankstat.runtime.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.api.RankStatistic;
import org.rankstat.core.Method;
import org.rankstat.runtime.internal.comparison.Attempt;
import org.rankstat.runtime.internal.config.AnalysisPlan;
import org.rankstat.runtime.results.AnalysisResult;

/** Runs an analysis by each of its tests and methods. One that fails does not stop the others. */
final class Analyses {
  private Analyses() {}

  static long steps(AnalysisPlan plan) {
    return (long) plan.tests().size() * plan.methods().size() * plan.data().pairs().size();
  }

  static AnalysisResult run(AnalysisPlan plan, Steps steps) {
    List<AnalysisResult.Run> runs = new ArrayList<>();
    for (RankStatistic test : plan.tests()) {
      plan.methods()
          .forEach(
              (label, method) ->
                  runs.add(new AnalysisResult.Run(label, run(plan, test, method, steps))));
    }
    return new AnalysisResult(plan.name(), plan.description(), plan.file(), runs);
  }

  private static Findings run(AnalysisPlan plan, RankStatistic test, Method method, Steps steps) {
    AtomicLong left = new AtomicLong(plan.data().pairs().size());
    Runnable onPairDone =
        () -> {
          left.decrementAndGet();
          steps.add(1);
        };
    Attempt<Findings> attempt =
        Attempt.of(() -> plan.analysis().run(plan.data(), test, method, onPairDone));
    if (left.get() > 0) {
      steps.add(left.get());
    }
    Findings findings = attempt.value();
    return findings != null ? findings : failed(plan, test, attempt.failure());
  }

  private static Findings failed(AnalysisPlan plan, RankStatistic test, String problem) {
    List<Finding> rows =
        plan.data().pairs().stream()
            .map(pair -> new Finding(pair, null, problem, OptionalDouble.empty(), List.of()))
            .toList();
    return new Findings(test, plan.analysis().settings(), rows, null, false);
  }
}
