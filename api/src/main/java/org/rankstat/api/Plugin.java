package org.rankstat.api;

/** What every plugin has. Implementations are immutable, thread-safe and never print. */
public interface Plugin {
  /** The name users type: lower-case letters, digits and hyphens. */
  String id();

  /** A short title for listings and results. */
  default String description() {
    return id();
  }
}
