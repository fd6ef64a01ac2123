package org.rankstat.runtime.internal.comparison;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Providers;
import org.rankstat.api.RankStatistic;

/** Binds one configured combination of test, approximations and criteria. */
public final class ComparisonModule extends AbstractModule {
  private final ComparisonPlan plan;
  private final Workers workers;

  /** For a child injector, since every comparison binds the same keys. */
  public ComparisonModule(ComparisonPlan plan, Workers workers) {
    this.workers = workers;
    this.plan = plan;
  }

  @Override
  protected void configure() {
    bind(ComparisonPlan.class).toInstance(plan);
    bind(RankStatistic.class).toProvider(Providers.of(plan.test()));
    MapBinder<String, Candidate> candidates =
        MapBinder.newMapBinder(binder(), String.class, Candidate.class);
    plan.candidates().forEach((label, one) -> candidates.addBinding(label).toInstance(one));
    MapBinder<String, Judge> judges = MapBinder.newMapBinder(binder(), String.class, Judge.class);
    plan.judges().forEach((label, one) -> judges.addBinding(label).toInstance(one));
    bind(Workers.class).toInstance(workers);
    bind(Jury.class);
    bind(Comparison.class);
  }
}
