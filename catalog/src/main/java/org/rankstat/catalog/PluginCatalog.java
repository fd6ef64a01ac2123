package org.rankstat.catalog;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rankstat.api.Approximator;
import org.rankstat.api.Criterion;
import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.core.Method;
import org.rankstat.options.Messages;
import org.rankstat.options.Names;

/**
 * The tests, approximations and criteria on hand. Every command starts here, so this package loads
 * neither Guice nor Jackson.
 */
public final class PluginCatalog {
  private static final String AUTO = "auto";
  private static final String EXACT = "exact";

  private final Registry<RankStatistic> statistics = new Registry<>("test", RankStatistic.class);
  private final Registry<DistributionApproximation<?>> approximations =
      new Registry<>("approximation", DistributionApproximation.class, AUTO, EXACT);
  private final Registry<Criterion<?>> criteria = new Registry<>("criterion", Criterion.class);

  private PluginCatalog() {}

  /** The built-in plugins and those of the jars in these folders. Loading a jar runs its code. */
  public static PluginCatalog load(List<Path> folders) {
    PluginCatalog catalog = new PluginCatalog();
    catalog.discover(PluginCatalog.class.getClassLoader(), Registry.BUILT_IN);
    if (!folders.isEmpty()) {
      for (Path jar : PluginJars.in(folders)) {
        if (catalog.discover(PluginJars.open(jar), jar.toString()) == 0) {
          throw Messages.refusal(
              "The jar %s has no provider. List its plugin classes in META-INF/services/%s (or"
                  + " .DistributionApproximation, or .Criterion), or take it out of the folder.",
              jar, RankStatistic.class.getName());
        }
      }
    }
    return catalog;
  }

  private int discover(ClassLoader loader, String origin) {
    return statistics.discover(loader, origin)
        + approximations.discover(loader, origin)
        + criteria.discover(loader, origin);
  }

  /** The catalog of what an injector holds: this one's plugins and those of further modules. */
  public PluginCatalog asBound(
      Map<String, RankStatistic> boundStatistics,
      Map<String, DistributionApproximation<?>> boundApproximations,
      Map<String, Criterion<?>> boundCriteria) {
    PluginCatalog bound = new PluginCatalog();
    bound.statistics.addAll(statistics, boundStatistics);
    bound.approximations.addAll(approximations, boundApproximations);
    bound.criteria.addAll(criteria, boundCriteria);
    return bound;
  }

  /** The tests. */
  public Registry<RankStatistic> statistics() {
    return statistics;
  }

  /** The approximations. */
  public Registry<DistributionApproximation<?>> approximations() {
    return approximations;
  }

  /** The criteria. */
  public Registry<Criterion<?>> criteria() {
    return criteria;
  }

  /** The method that text such as {@code auto} or {@code edgeworth:order=2} names. */
  public MethodChoice method(String text) {
    String id = PluginOptions.idIn(text);
    return method(id, methodOptions(id).parse(text));
  }

  /** The method with an id. Option values are Boolean, {@link BigDecimal}, String or List. */
  public MethodChoice method(String id, Map<String, ?> given) {
    PluginOptions<?> options = methodOptions(id);
    String label = PluginOptions.label(id, given);
    if (id.equals(AUTO) || id.equals(EXACT)) {
      options.bind(given);
      Method method = id.equals(AUTO) ? Method.auto(approximations.all()) : Method.exact();
      return new MethodChoice(id, label, method, null);
    }
    Approximator approximator = bind(approximations.get(id), given);
    return new MethodChoice(id, label, Method.approximate(approximator), approximator);
  }

  /** All that {@link #method} takes. */
  public List<String> methodIds() {
    List<String> ids = new ArrayList<>(List.of(AUTO, EXACT));
    ids.addAll(approximations.ids());
    return ids;
  }

  /** The options of a method, or an error that gives the nearest id. */
  public PluginOptions<?> methodOptions(String id) {
    if (id.equals(AUTO) || id.equals(EXACT)) {
      return new PluginOptions<>(id, new NoOptions());
    }
    List<String> ids = methodIds();
    if (!ids.contains(id)) {
      throw new InputException(Names.unknown("method", id, ids));
    }
    return PluginOptions.of(approximations.get(id));
  }

  private static <O extends Record> Approximator bind(
      DistributionApproximation<O> approximation, Map<String, ?> given) {
    return approximation.with(
        new PluginOptions<>(approximation.id(), approximation.defaultOptions()).bind(given));
  }
}
