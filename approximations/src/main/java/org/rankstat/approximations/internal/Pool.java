package org.rankstat.approximations.internal;

import org.rankstat.api.NullModel;
import org.rankstat.api.Scores;

/**
 * A view of consecutive scores, in ascending order, of which so many are drawn. Mirrored, it
 * negates them, which turns the upper tail into the lower.
 */
record Pool(Scores scores, int from, int to, long total, long draws, boolean mirrored) {
  static Pool of(NullModel model) {
    Scores scores = model.scores();
    return new Pool(scores, 0, scores.size(), model.m() + model.n(), model.m(), false);
  }

  int size() {
    return to - from;
  }

  double score(int index) {
    return mirrored ? -scores.score(to - 1 - index) : scores.score(from + index);
  }

  long count(int index) {
    return scores.count(mirrored ? to - 1 - index : from + index);
  }

  Pool mirror() {
    return new Pool(scores, from, to, total, draws, !mirrored);
  }

  Pool drawing(long newDraws) {
    return new Pool(scores, from, to, total, newDraws, mirrored);
  }

  /** The scores left when the lowest or else the highest of an unmirrored pool is taken out. */
  Pool without(boolean lowest) {
    return lowest
        ? new Pool(scores, from + 1, to, total - count(0), draws, false)
        : new Pool(scores, from, to - 1, total - count(size() - 1), draws, false);
  }

  /** The index of the score of the observation with this rank, from 1. */
  int indexOfRank(long rank) {
    int index = 0;
    for (long passed = count(0); passed < rank; passed += count(index)) {
      index++;
    }
    return index;
  }
}
