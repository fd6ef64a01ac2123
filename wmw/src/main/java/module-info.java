import org.jspecify.annotations.NullMarked;

/** The Wilcoxon-Mann-Whitney test, and that of Brunner and Munzel. */
@NullMarked
module org.rankstat.wmw {
  requires transitive org.rankstat.core;

  exports org.rankstat.wmw;

  provides org.rankstat.api.RankStatistic with
      org.rankstat.wmw.WilcoxonMannWhitney;
  provides org.rankstat.api.PermutationStatistic with
      org.rankstat.wmw.BrunnerMunzel;
}
