package org.rankstat.runtime.internal.stored;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankstat.catalog.PluginOptions;
import org.rankstat.runtime.results.ComparisonResult;
import org.rankstat.runtime.results.DesignResult;
import org.rankstat.runtime.results.FitResult;
import org.rankstat.runtime.results.Search;
import org.rankstat.runtime.results.Verdict;

/** A comparison as results.json has it. The components are its fields, in their order. */
record StoredComparison(
    String name,
    String test,
    List<Ranking> verdicts,
    List<Design> designs,
    List<Skipped> skipped,
    List<String> warnings) {

  static StoredComparison of(ComparisonResult comparison) {
    return new StoredComparison(
        comparison.name(),
        comparison.test().id(),
        comparison.verdicts().stream().map(Ranking::of).toList(),
        comparison.designs().stream().map(Design::of).toList(),
        comparison.skipped().stream()
            .map(one -> new Skipped(one.size().m(), one.size().n(), one.reason()))
            .toList(),
        comparison.warnings());
  }

  record Skipped(long m, long n, String reason) {}

  record Ranking(
      double from,
      double to,
      String best,
      double maxPercentRelativeError,
      Map<String, Double> ranking) {
    static Ranking of(Verdict verdict) {
      Map<String, Double> errors = new LinkedHashMap<>();
      verdict.ranking().forEach(one -> errors.put(one.approximation(), one.maxPercentError()));
      Verdict.Standing best = verdict.best();
      return new Ranking(
          verdict.from(), verdict.to(), best.approximation(), best.maxPercentError(), errors);
    }
  }

  record Design(
      long m,
      long n,
      @Nullable String ties,
      String statistic,
      double mean,
      double variance,
      List<Ranking> verdicts,
      List<Approximation> approximations,
      List<Optima> searches) {
    static Design of(DesignResult design) {
      double factor = design.scale().factor();
      return new Design(
          design.size().m(),
          design.size().n(),
          design.ties(),
          design.scale().symbol(),
          design.scale().fromScoreSum(design.model().mean()),
          factor * factor * design.model().variance(),
          design.verdicts().stream().map(Ranking::of).toList(),
          design.fits().stream().map(Approximation::of).toList(),
          design.searches().stream().map(Optima::of).toList());
    }
  }

  record Approximation(
      String label,
      String id,
      Map<String, Object> options,
      Map<String, List<Double>> parameters,
      Map<String, Double> criteria,
      List<String> failures) {
    static Approximation of(FitResult fit) {
      Map<String, Object> options = new LinkedHashMap<>();
      fit.options().forEach((name, value) -> options.put(name, plain(value)));
      Map<String, Double> criteria = new LinkedHashMap<>();
      fit.scores().forEach(score -> criteria.put(score.name(), score.value()));
      Map<String, List<Double>> fitted = fit.curve() == null ? Map.of() : fit.curve().parameters();
      return new Approximation(fit.label(), fit.id(), options, fitted, criteria, fit.failures());
    }

    /** An option of a type that JSON lacks is written as users type it. */
    private static Object plain(Object value) {
      if (value instanceof List<?> items) {
        return items.stream().map(Approximation::plain).toList();
      }
      boolean number = value instanceof Double || value instanceof Integer || value instanceof Long;
      return number || value instanceof Boolean ? value : PluginOptions.text(value);
    }
  }

  record Optima(
      String approximation,
      String option,
      String criterion,
      Optimum firstLocalOptimum,
      Optimum globalOptimum) {
    static Optima of(Search search) {
      return new Optima(
          search.approximation(),
          search.option(),
          search.measure(),
          new Optimum(search.firstLocalOptimum().setting(), search.firstLocalOptimum().value()),
          new Optimum(search.globalOptimum().setting(), search.globalOptimum().value()));
    }
  }

  record Optimum(double setting, double value) {}
}
