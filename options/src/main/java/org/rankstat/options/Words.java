package org.rankstat.options;

import java.util.ArrayList;
import java.util.List;
import org.rankstat.api.InputException;

/** Enum constants as users write them: TWO_SIDED is "two-sided". */
public final class Words {
  private Words() {}

  /** The word for a constant. */
  public static String of(Enum<?> constant) {
    return Names.of(constant);
  }

  /** The constant for a word that the user gave to an option. */
  public static <E extends Enum<E>> E parse(Class<E> type, String word, String option) {
    List<String> words = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equalsIgnoreCase(word)) {
        return constant;
      }
      words.add(of(constant));
    }
    throw new InputException(
        option + " cannot be '" + word + "'. Use one of: " + String.join(", ", words) + ".");
  }
}
