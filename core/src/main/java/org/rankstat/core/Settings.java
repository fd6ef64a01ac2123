package org.rankstat.core;

import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.TieRule;

/** The settings of a {@link RankTest}, written only before the test that holds them is built. */
final class Settings {
  Alternative alternative = Alternative.TWO_SIDED;
  TwoSidedRule twoSided = TwoSidedRule.DOUBLED;
  TieRule ties = TieRule.MID_RANKS;
  Method method = Method.auto();
  boolean dropMissing;
  double shift;
  boolean center;

  /** 0 leaves values unrounded. */
  int digits;

  /** Null leaves values unrounded. */
  @Nullable Integer places;

  /** 0 asks for no estimate. */
  double confidence;

  Settings copy() {
    Settings copy = new Settings();
    copy.alternative = alternative;
    copy.twoSided = twoSided;
    copy.ties = ties;
    copy.method = method;
    copy.dropMissing = dropMissing;
    copy.shift = shift;
    copy.center = center;
    copy.digits = digits;
    copy.places = places;
    copy.confidence = confidence;
    return copy;
  }
}
