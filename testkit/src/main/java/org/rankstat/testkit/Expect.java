package org.rankstat.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Locale;
import java.util.ServiceLoader;
import org.rankstat.api.Plugin;

/** Assertions whose messages say what broke and where, and those that every plugin must meet. */
final class Expect {
  private Expect() {}

  static void that(boolean holds, String format, Object... arguments) {
    if (!holds) {
      fail(String.format(Locale.ROOT, format, arguments));
    }
  }

  /** Equal to nine digits, of the expected value or of the unit if that is larger. */
  static boolean isClose(double actual, double expected, double unit) {
    return actual == expected
        || Math.abs(actual - expected) <= 1e-9 * Math.max(unit, Math.abs(expected));
  }

  static void wellNamed(Plugin plugin) {
    that(
        plugin.id().matches("[a-z0-9][a-z0-9-]*"),
        "The id \"%s\" may hold only lower-case letters, digits and hyphens.",
        plugin.id());
    that(!plugin.description().isBlank(), "The description of %s is blank.", plugin.id());
  }

  static void registered(Plugin plugin, Class<?> service) {
    Class<?> type = plugin.getClass();
    that(
        ServiceLoader.load(service, type.getClassLoader()).stream().anyMatch(p -> p.type() == type),
        "ServiceLoader does not find %s. Add that name as a line of META-INF/services/%s.",
        type.getName(),
        service.getName());
  }
}
