package org.rankstat.runtime.internal.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Providers;
import java.util.Map;
import org.rankstat.api.Criterion;
import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.Plugin;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.catalog.Registry;
import org.rankstat.runtime.Extensions;

/** Puts the discovered plugins where other modules add theirs, and provides the catalog of all. */
final class CatalogModule extends AbstractModule {
  private final PluginCatalog discovered;

  CatalogModule(PluginCatalog discovered) {
    this.discovered = discovered;
  }

  @Override
  protected void configure() {
    bindAll(discovered.statistics(), Extensions.statistics(binder()));
    bindAll(discovered.approximations(), Extensions.approximations(binder()));
    bindAll(discovered.criteria(), Extensions.criteria(binder()));
  }

  /** Through providers, because Guice would reflect on the members of a bound instance. */
  private static <T extends Plugin> void bindAll(Registry<T> plugins, MapBinder<String, T> binder) {
    plugins
        .all()
        .forEach(plugin -> binder.addBinding(plugin.id()).toProvider(Providers.of(plugin)));
  }

  @Provides
  PluginCatalog catalog(
      Map<String, RankStatistic> statistics,
      Map<String, DistributionApproximation<?>> approximations,
      Map<String, Criterion<?>> criteria) {
    return discovered.asBound(statistics, approximations, criteria);
  }
}
