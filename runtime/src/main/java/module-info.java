import org.jspecify.annotations.NullMarked;

/** Finds plugins, and runs the comparisons and analyses of a JSON config. */
@NullMarked
// Guice is an automatic module, and the modules exported to are compiled later.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"})
module org.rankstat.runtime {
  requires transitive org.rankstat.core;
  requires transitive com.google.guice;
  requires org.rankstat.datafiles;
  requires com.fasterxml.jackson.core;
  requires jakarta.inject;

  exports org.rankstat.runtime;
  exports org.rankstat.runtime.internal.analysis to
      org.rankstat.report,
      org.rankstat.cli;
  exports org.rankstat.runtime.internal.lookup to
      org.rankstat.cli;
  exports org.rankstat.runtime.internal.output to
      org.rankstat.report,
      com.google.guice;
  exports org.rankstat.runtime.internal.plugins to
      org.rankstat.report,
      org.rankstat.cli;
  exports org.rankstat.runtime.internal.results to
      org.rankstat.report,
      org.rankstat.cli;

  uses org.rankstat.api.Criterion;
  uses org.rankstat.api.DistributionApproximation;
  uses org.rankstat.api.RankStatistic;
}
