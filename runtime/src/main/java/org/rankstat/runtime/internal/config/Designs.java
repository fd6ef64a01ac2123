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
import org.rankstat.options.OptionValues;
import org.rankstat.runtime.internal.comparison.ComparedDesign;
import org.rankstat.runtime.results.Size;

/** The designs of a comparison: untied sizes, or the tie pattern of one pair of samples. */
final class Designs {
  private final ConfigNode node;
  private final List<Size> sizes;
  private final TieRule rule;
  private final @Nullable Analysis source;

  Designs(ConfigNode comparison, OptionKeys data) {
    node = comparison.findEither("sizes", "data").orElseThrow(() -> comparison.missing("sizes"));
    rule =
        comparison
            .find("ties")
            .map(ties -> ties.choice(TieRule.class, "tie rule"))
            .orElse(TieRule.MID_RANKS);
    if (comparison.find("sizes").isPresent()) {
      if (comparison.find("ties").isPresent()) {
        throw comparison
            .get("ties")
            .error("\"sizes\" have no ties. Leave this out, or use \"data\".");
      }
      sizes = SizesEntry.of(node);
      source = null;
    } else {
      node.allow(OptionKeys.of(DataOptions.forOnePair()));
      OptionValues options = data.read(node, DataOptions.forOnePair());
      if (DataOptions.many(options)) {
        throw node.get("value").expected("one column");
      }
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
    String origin =
        node.find("file").map(file -> pair.column() + " in " + file.text()).orElse("x and y");
    return new ComparedDesign(
        NullModels.of(test, groups, rule),
        "the ties of " + origin + " (" + groups.size() + " distinct values)",
        warnings);
  }
}
