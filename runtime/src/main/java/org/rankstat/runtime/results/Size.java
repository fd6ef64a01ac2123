package org.rankstat.runtime.results;

/** The sizes of samples x and y. */
public record Size(long m, long n) {
  @Override
  public String toString() {
    return "m = " + m + ", n = " + n;
  }
}
