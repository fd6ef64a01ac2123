package org.rankstat.cli;

import java.io.IOException;
import org.rankstat.analysis.lookup.UntiedDistribution;
import org.rankstat.analysis.lookup.UntiedDistribution.Points;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.MethodChoice;
import org.rankstat.catalog.PluginCatalog;

/** Describes a null distribution. */
final class DistCommand extends Subcommand {
  private final Flag<String> test = flags.test();
  private final Flag<Integer> xSize = flags.of("-m", "M", Readings::whole, "The size of sample x.");
  private final Flag<Integer> ySize = flags.of("-n", "N", Readings::whole, "The size of sample y.");
  private final Flag<Double> value =
      flags.of("--at", "VALUE", Readings::decimal, "One value of the statistic. Default: all.");
  private final Flag<String> method = flags.method();
  private final Flag<String> scale = flags.scale();
  private final Flag<Format> format = flags.format();

  DistCommand() {
    super(
        "Show the null distribution of a test's statistic, without ties.",
        "rankstat dist -m M -n N [--at VALUE] [OPTIONS]");
  }

  @Override
  Exit run(Console console) throws IOException {
    int m = xSize.required();
    int n = ySize.required();
    Double at = value.get();
    Format form = format.or(Format.TEXT);
    PluginCatalog catalog = catalog();
    RankStatistic statistic = catalog.statistics().get(test.or(DEFAULT_TEST));
    MethodChoice choice = catalog.method(method.or(DEFAULT_METHOD));
    UntiedDistribution distribution = new UntiedDistribution(statistic, m, n, scale.get());
    Points points;
    try (ProgressMeter progress = console.progress("Computing")) {
      points =
          at == null
              ? distribution.whole(choice, progress::update)
              : distribution.at(at, choice, catalog.approximations().all());
    }
    DistOutput output = new DistOutput(statistic, m, n, distribution, points, at == null);
    switch (form) {
      case TEXT -> output.text(console, new MethodText(catalog, choice));
      case JSON -> JsonOutput.print(console, output::json);
      case CSV -> output.csv(console);
    }
    for (String warning : points.warnings()) {
      console.warn(warning);
    }
    return Exit.RESULT;
  }
}
