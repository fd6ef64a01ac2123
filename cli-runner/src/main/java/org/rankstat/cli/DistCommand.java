package org.rankstat.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.RankStatistic;
import org.rankstat.runtime.internal.lookup.UntiedDistribution;
import org.rankstat.runtime.internal.lookup.UntiedDistribution.Points;
import org.rankstat.runtime.internal.plugins.MethodChoice;
import org.rankstat.runtime.internal.plugins.PluginCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Describes a null distribution. */
@Command(
    name = "dist",
    description = "Show the null distribution of a test's statistic, without ties.",
    customSynopsis = "rankstat dist -m M -n N [--at VALUE] [OPTIONS]")
final class DistCommand extends Subcommand {
  @Option(
      names = "--test",
      paramLabel = "ID",
      description = "wmw (default), or another from 'rankstat plugins'.")
  String test = "wmw";

  @Option(names = "-m", required = true, paramLabel = "M", description = "The size of sample x.")
  Long m = 0L;

  @Option(names = "-n", required = true, paramLabel = "N", description = "The size of sample y.")
  Long n = 0L;

  @Option(
      names = "--at",
      paramLabel = "VALUE",
      description = "One value of the statistic. Default: every value.")
  @Nullable Double at;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (default), exact, or an approximation such as edgeworth:order=2.")
  String method = "auto";

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "For wmw: u (default), w (2U) or rank-sum.")
  @Nullable String scale;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
  Format format = Format.TEXT;

  @Override
  Exit run(Console console) throws IOException {
    PluginCatalog catalog = catalog();
    RankStatistic statistic = catalog.statistics().get(test);
    MethodChoice choice = catalog.method(method);
    UntiedDistribution distribution = new UntiedDistribution(statistic, m, n, scale);
    Points points;
    try (ProgressMeter progress = console.progress("Computing")) {
      points =
          at == null
              ? distribution.whole(choice, progress)
              : distribution.at(at, choice, catalog.approximations().all());
    }
    DistOutput output = new DistOutput(statistic, m, n, distribution, points, at == null);
    switch (format) {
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
