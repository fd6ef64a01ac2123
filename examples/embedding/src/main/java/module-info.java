import org.jspecify.annotations.NullMarked;

@NullMarked
module com.example.embedding {
  requires transitive org.rankstat.api;
  requires org.rankstat.report;
  requires org.rankstat.runtime;

  // Guice makes the criterion, and rankstat makes its options.
  exports com.example.embedding;
}
