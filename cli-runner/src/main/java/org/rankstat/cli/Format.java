package org.rankstat.cli;

/** The forms that results take. */
enum Format {
  TEXT,
  JSON,
  CSV
}
