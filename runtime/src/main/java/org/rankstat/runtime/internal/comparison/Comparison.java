package org.rankstat.runtime.internal.comparison;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.UnsupportedModelException;
import org.rankstat.core.ExactDistributions;
import org.rankstat.runtime.results.ComparisonResult;
import org.rankstat.runtime.results.ComparisonResult.Skipped;
import org.rankstat.runtime.results.Curve;
import org.rankstat.runtime.results.DesignResult;
import org.rankstat.runtime.results.FigureRequest;
import org.rankstat.runtime.results.FitResult;

/** Holds the approximations of one test against its exact distributions. */
public final class Comparison {
  private final ComparisonPlan plan;
  private final RankStatistic test;
  private final Map<String, Candidate> candidates;
  private final Jury jury;
  private final Workers workers;

  /** A design with its exact distribution. */
  private record Bench(Design design, DistributionTable exact) {}

  private record Pairing(Bench bench, Candidate candidate) {}

  @Inject
  Comparison(
      ComparisonPlan plan,
      RankStatistic test,
      Map<String, Candidate> candidates,
      Jury jury,
      Workers workers) {
    this.plan = plan;
    this.test = test;
    this.candidates = candidates;
    this.jury = jury;
    this.workers = workers;
  }

  /** The number of steps that {@link #run} reports: each exact table and each curve. */
  public long steps() {
    return plan.designs().size() * (1L + candidates.size());
  }

  /** Runs in three parallel passes, so that even a single design uses every thread. */
  public ComparisonResult run(LongConsumer stepsDone) {
    List<Attempt<DistributionTable>> tables =
        workers.map(plan.designs(), design -> counted(Attempt.of(() -> table(design)), stepsDone));
    List<Bench> benches = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    List<Pairing> pairings = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      Design design = plan.designs().get(i);
      DistributionTable exact = tables.get(i).value();
      if (exact == null) {
        skipped.add(new Skipped(design.size(), tables.get(i).failure()));
        stepsDone.accept(candidates.size());
      } else {
        Bench bench = new Bench(design, exact);
        benches.add(bench);
        candidates.values().forEach(candidate -> pairings.add(new Pairing(bench, candidate)));
      }
    }
    List<Attempt<Curve>> curves =
        workers.map(pairings, pairing -> counted(Attempt.of(() -> curve(pairing)), stepsDone));
    int each = candidates.size();
    List<DesignResult> designs =
        workers.map(
            IntStream.range(0, benches.size()).boxed().toList(),
            i -> judge(benches.get(i), curves.subList(i * each, (i + 1) * each)));
    return new ComparisonResult(
        plan.name(),
        plan.description(),
        test,
        List.copyOf(candidates.keySet()),
        designs,
        skipped,
        Verdicts.overall(designs),
        plan.figures().stream().map(this::withSizes).toList(),
        plan.designs().stream().flatMap(design -> design.warnings().stream()).toList());
  }

  /** Where data are the design, their sizes were unknown when the request was read. */
  private FigureRequest withSizes(FigureRequest figure) {
    return figure.sizes().isEmpty()
        ? figure.at(plan.designs().stream().map(Design::size).toList())
        : figure;
  }

  private static <T> T counted(T result, LongConsumer stepsDone) {
    stepsDone.accept(1);
    return result;
  }

  private static DistributionTable table(Design design) {
    if (design.model().variance() == 0) {
      throw new UnsupportedModelException(
          "All scores are equal, so there is no distribution to approximate.");
    }
    return Support.of(ExactDistributions.table(design.model()));
  }

  private static Curve curve(Pairing pairing) {
    Bench bench = pairing.bench();
    return new Curve(
        bench.exact(), pairing.candidate().approximator().approximate(bench.design().model()));
  }

  private DesignResult judge(Bench bench, List<Attempt<Curve>> curves) {
    Design design = bench.design();
    List<FitResult> fits = jury.judge(design.model(), bench.exact(), curves);
    return new DesignResult(
        design.size(),
        design.ties(),
        design.model(),
        test.scales(design.model().m(), design.model().n()).get(0),
        bench.exact(),
        fits,
        Searches.of(plan.sweeps(), fits),
        Verdicts.of(design.size(), bench.exact(), fits, plan.verdictLevels()));
  }
}
