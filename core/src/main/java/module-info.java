import org.jspecify.annotations.NullMarked;

/** Pooling, moments, exact null distributions and running a test. */
@NullMarked
@SuppressWarnings("module") // the module that it exports to is compiled later
module org.rankstat.core {
  requires transitive org.rankstat.api;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.rankstat.exact;

  exports org.rankstat.core;
  exports org.rankstat.core.stored to
      org.rankstat.runtime;

  uses org.rankstat.api.DistributionApproximation;
}
