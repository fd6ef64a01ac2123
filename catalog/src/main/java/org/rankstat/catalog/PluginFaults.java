package org.rankstat.catalog;

import java.util.Objects;
import java.util.ServiceConfigurationError;
import org.rankstat.api.Criterion;
import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.InputException;
import org.rankstat.api.Plugin;
import org.rankstat.api.RankStatistic;
import org.rankstat.options.Messages;

/** Finds a broken plugin while its jar is still known, and says what is wrong. */
final class PluginFaults {
  private PluginFaults() {}

  /** Calls the methods that take no data. */
  static void probe(Plugin plugin) {
    Objects.requireNonNull(plugin.id(), "id() returned null");
    Objects.requireNonNull(plugin.description(), "description() returned null");
    if (plugin instanceof RankStatistic statistic) {
      Objects.requireNonNull(statistic.rankScheme(), "rankScheme() returned null");
    }
    if (plugin instanceof DistributionApproximation<?> approximation) {
      Objects.requireNonNull(approximation.defaultOptions(), "defaultOptions() returned null");
    }
    if (plugin instanceof Criterion<?> criterion) {
      Objects.requireNonNull(criterion.defaultOptions(), "defaultOptions() returned null");
    }
  }

  static InputException explain(String origin, Throwable thrown) {
    Throwable cause = thrown;
    while ((cause instanceof ServiceConfigurationError
            || cause instanceof ExceptionInInitializerError)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        cause instanceof LinkageError
            ? Messages.say(
                "The plugin %s is incompatible with API version %s or with this Java, or lacks a"
                    + " class: %s. Rebuild it against this rankstat, with its other dependencies"
                    + " inside the jar.",
                origin, PluginJars.API_VERSION, cause)
            : Messages.say(
                "A provider in %s failed to load: %s. Fix the plugin or remove its jar.",
                origin,
                cause instanceof ServiceConfigurationError
                    ? String.valueOf(cause.getMessage())
                    : cause);
    return new InputException(message, thrown);
  }
}
