import org.jspecify.annotations.NullMarked;

/** Pooling, moments, exact null distributions and running a test. */
@NullMarked
@SuppressWarnings("requires-automatic")
module org.rankstat.core {
  requires transitive org.rankstat.api;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires JTransforms;

  exports org.rankstat.core;

  uses org.rankstat.api.DistributionApproximation;
}
