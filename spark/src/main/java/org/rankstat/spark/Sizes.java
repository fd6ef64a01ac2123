package org.rankstat.spark;

import java.io.Serializable;

/** How many values of a key are in x, in y, and missing. */
record Sizes(long m, long n, long dropped) implements Serializable {
  boolean hasEmptySample() {
    return m == 0 || n == 0;
  }
}
