import org.jspecify.annotations.NullMarked;

/** The plugin interfaces and the values that cross them. */
@NullMarked
module org.rankstat.api {
  requires static transitive org.jspecify;

  exports org.rankstat.api;
}
