import org.jspecify.annotations.NullMarked;

/** Contract tests that a plugin inherits. */
@NullMarked
module org.rankstat.testkit {
  requires transitive org.rankstat.api;
  requires transitive org.junit.jupiter.api;
  requires org.rankstat.core;

  exports org.rankstat.testkit;

  // JUnit calls the inherited tests, which are not public, by reflection.
  opens org.rankstat.testkit;

  uses org.rankstat.api.DistributionApproximation;
  uses org.rankstat.api.RankStatistic;
  uses org.rankstat.api.SignedStatistic;
  uses org.rankstat.api.PermutationStatistic;
  uses org.rankstat.api.Criterion;
}
