import org.jspecify.annotations.NullMarked;

/** The Ansari-Bradley test. */
@NullMarked
module org.rankstat.ansaribradley {
  requires transitive org.rankstat.core;

  exports org.rankstat.ansaribradley;

  provides org.rankstat.api.RankStatistic with
      org.rankstat.ansaribradley.AnsariBradley;
}
