package org.rankstat.cli;

import static org.rankstat.options.ValueTypes.NUMBER;
import static org.rankstat.options.ValueTypes.WHOLE;

import java.io.IOException;
import java.util.List;
import org.rankstat.analysis.lookup.UntiedDistribution;
import org.rankstat.analysis.lookup.UntiedDistribution.Points;
import org.rankstat.api.Statistic;
import org.rankstat.catalog.MethodChoice;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.catalog.Size;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;

/** Describes a null distribution. */
final class DistCommand extends Subcommand {
  private static final Option<Integer> M = Option.of("-m", "M", WHOLE, "The size of sample x.");
  private static final Option<Integer> N =
      Option.of("-n", "N", WHOLE, "The size of sample y, or the number of pairs.");
  private static final Option<Double> AT =
      Option.of("--at", "VALUE", NUMBER, "One value of the statistic. Default: all.");

  DistCommand() {
    super(
        "Show the null distribution of a test's statistic, without ties.",
        "rankstat dist (-m M -n N | -n PAIRS | --sizes A,B,...) [--at VALUE] [OPTIONS]");
    takes(List.of(TEST, M, N, SIZES, AT, METHOD, SCALE, FORMAT));
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {

    Double at = given.find(AT);
    PluginCatalog catalog = PluginCatalog.load(given.get(PLUGINS));
    Statistic statistic = catalog.test(given.get(TEST));
    Size size = size(given, statistic, M, N);
    MethodChoice choice = catalog.method(given.get(METHOD));
    UntiedDistribution distribution = new UntiedDistribution(statistic, size, given.find(SCALE));
    Points points;
    try (ProgressMeter progress = console.progress("Computing")) {
      points =
          at == null
              ? distribution.whole(choice, progress::update)
              : distribution.at(at, choice, catalog.approximations().all());
    }
    DistOutput output = new DistOutput(statistic, size, distribution, points, at == null);
    switch (given.get(FORMAT)) {
      case TEXT -> output.text(console, new MethodText(catalog, choice));
      case JSON -> JsonOutput.print(console, output::json);
      case CSV -> output.rows().csv(console);
    }
    for (String warning : points.warnings()) {
      console.warn(warning);
    }
    return Exit.RESULT;
  }
}
