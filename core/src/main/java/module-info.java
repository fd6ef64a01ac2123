import org.jspecify.annotations.NullMarked;

/** Pooling, moments, exact null distributions and running a test. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"})
module org.rankstat.core {
  requires transitive org.rankstat.api;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires JTransforms;

  exports org.rankstat.core;
  exports org.rankstat.core.stored to
      org.rankstat.runtime;

  uses org.rankstat.api.DistributionApproximation;
}
