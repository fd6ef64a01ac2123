package org.rankstat.runtime.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.analysis.Analysis;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.ExactDistributions;
import org.rankstat.core.NullModels;
import org.rankstat.datafiles.DataOptions;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import org.rankstat.runtime.internal.comparison.ComparedDesign;
import org.rankstat.runtime.results.Size;

/** The designs of a comparison: untied sizes, or the tie pattern of one pair of samples. */
final class Designs {
  /** All the keys of "data" are options. */
  record Data() {}

  private final Placed<?> node;
  private final List<Size> sizes;
  private final TieRule rule;
  private final @Nullable Analysis source;

  Designs(ComparisonEntry comparison, Scope scope) {
    node = comparison.sizes().or(comparison.data());
    Placed<String> ties = comparison.ties();
    node.require(node.given(), "sizes or data");
    rule = ties.map(word -> word.oneOf("tie rule", TieRule.values())).orElse(TieRule.MID_RANKS);
    if (comparison.sizes().given()) {
      if (ties.given()) {
        throw ties.error("\"sizes\" have no ties. Leave this out, or use \"data\".");
      }
      sizes = SizesEntry.of(comparison.sizes());
      source = null;
    } else {
      node.allow("key", DataOptions.forOnePair().stream().map(Option::key).toList());
      OptionValues options = scope.options(node, DataOptions.forOnePair());
      node.member(DataOptions.VALUE.key()).require(!DataOptions.many(options), "one column");
      sizes = List.of();
      source = node.placing(() -> Analysis.of(options));
    }
  }

  /** Empty where data are the design. */
  List<Size> sizes() {
    return sizes;
  }

  /** Makes the null models, and stops as soon as they exceed the budget. */
  List<ComparedDesign> of(RankStatistic test, int approximations, Budget budget) {
    if (source != null) {
      ComparedDesign design = node.placing(() -> tied(test, source.read()));
      budget.addPoints(points(design.model(), approximations), test.id() + " on these data", node);
      return List.of(design);
    }
    List<ComparedDesign> designs = new ArrayList<>();
    for (Size size : sizes) {
      String where = test.id() + " at " + size;
      // A model takes a word for each rank, so it counts for that much even with a short table.
      double ranks = (double) (size.m() + size.n());
      budget.checkPoints(ranks, where, node);
      NullModel model = node.placing(() -> NullModels.untied(test, size.m(), size.n()));
      budget.addPoints(Math.max(ranks, points(model, approximations)), where, node);
      designs.add(new ComparedDesign(model, null, List.of()));
    }
    return designs;
  }

  /** The table is made once in full, but curves cover only its rows that can occur. */
  private static double points(NullModel model, int approximations) {
    double rows = (double) ExactDistributions.tableSize(model);
    double samples = 1;
    for (long i = 1; i <= Math.min(model.m(), model.n()) && samples < rows; i++) {
      samples = samples * (double) (model.m() + model.n() - i + 1) / (double) i;
    }
    return Math.max(rows, Math.min(rows, samples) * approximations);
  }

  private ComparedDesign tied(RankStatistic test, DataSet data) {
    NamedSamples pair = data.pairs().get(0);
    TieGroups groups = pair.x().pooledWith(pair.y());
    List<String> warnings = new ArrayList<>(data.warnings());
    warnings.addAll(pair.warnings());
    String file = Scope.fileOf(node);
    String origin = file.isEmpty() ? "x and y" : pair.column() + " in " + file;
    return new ComparedDesign(
        NullModels.of(test, groups, rule),
        "the ties of " + origin + " (" + groups.size() + " distinct values)",
        warnings);
  }
}
