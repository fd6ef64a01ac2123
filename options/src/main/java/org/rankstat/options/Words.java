package org.rankstat.options;

import java.util.Locale;

/** Enum constants as users write them: TWO_SIDED is "two-sided". */
public final class Words {
  private Words() {}

  /** The word for a constant. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
