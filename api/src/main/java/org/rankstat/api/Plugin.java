package org.rankstat.api;

/** What every plugin has. Implementations are immutable, thread-safe and never print. */
public interface Plugin {
  /** The version of these interfaces. It rises when plugins can use something new. */
  int API_VERSION = 1;

  /** The name users type: lower-case letters, digits and hyphens. */
  String id();

  /** A short title for listings and results. */
  default String description() {
    return id();
  }
}
