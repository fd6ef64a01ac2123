package org.rankstat.spark;

import java.io.Serializable;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * Sums over some of a key's observations. They nearly cancel in the end, so each has twice the
 * digits of a double.
 *
 * @param inX the score sum of x
 * @param inAll the score sum of both samples
 * @param squares the sum of squared scores, which carries the correction for ties
 * @param failure why some scores could not be had, or null
 */
record ScoreSums(DD inX, DD inAll, DD squares, @Nullable String failure) implements Serializable {
  static final ScoreSums NONE = new ScoreSums(DD.ZERO, DD.ZERO, DD.ZERO, null);

  static ScoreSums failed(String reason) {
    return new ScoreSums(DD.ZERO, DD.ZERO, DD.ZERO, reason);
  }

  ScoreSums plus(ScoreSums other) {
    return new ScoreSums(
        inX.add(other.inX),
        inAll.add(other.inAll),
        squares.add(other.squares),
        failure == null ? other.failure : failure);
  }
}
