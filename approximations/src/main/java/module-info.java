import org.jspecify.annotations.NullMarked;

/** Approximations to the null distribution of any rank statistic. */
@NullMarked
@SuppressWarnings("requires-automatic")
module org.rankstat.approximations {
  requires transitive org.rankstat.api;
  requires org.apache.commons.numbers.fraction;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.simple;

  exports org.rankstat.approximations;

  // Option records are bound by reflection.
  opens org.rankstat.approximations.internal;

  provides org.rankstat.api.DistributionApproximation with
      org.rankstat.approximations.internal.Normal,
      org.rankstat.approximations.internal.Edgeworth,
      org.rankstat.approximations.internal.NormalPolynomial,
      org.rankstat.approximations.internal.BetaPolynomial,
      org.rankstat.approximations.internal.Saddlepoint,
      org.rankstat.approximations.internal.MonteCarlo,
      org.rankstat.approximations.internal.MatchedBeta,
      org.rankstat.approximations.internal.TextbookLaw.ChiSquare,
      org.rankstat.approximations.internal.TextbookLaw.StudentT;
}
