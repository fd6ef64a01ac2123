import org.jspecify.annotations.NullMarked;

/** The plugin interfaces and the values that cross them. */
@NullMarked
module org.rankstat.api {
  requires static transitive org.jspecify;
  requires org.apache.commons.numbers.gamma;

  exports org.rankstat.api;
}
