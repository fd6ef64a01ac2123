package org.rankstat.options;

import java.util.Collection;
import org.rankstat.api.InputException;

/** Puts users' text into sentences. */
public final class Messages {
  private static final int SHOWN_ITEMS = 20;

  private Messages() {}

  /** Puts the parts in place of each %s, and of each %q as {@link #quote} shows them. */
  public static String say(String sentence, Object... parts) {
    StringBuilder said = new StringBuilder();
    int from = 0;
    for (Object part : parts) {
      int at = sentence.indexOf('%', from);
      said.append(sentence, from, at).append(sentence.charAt(at + 1) == 'q' ? quote(part) : part);
      from = at + 2;
    }
    return said.append(sentence, from, sentence.length()).toString();
  }

  /** An error whose message is put together as by {@link #say}. */
  public static InputException refusal(String sentence, Object... parts) {
    return new InputException(say(sentence, parts));
  }

  /** Text in quotes and {@linkplain Names#shorten shortened}; of a collection, the first few. */
  public static String quote(Object text) {
    if (!(text instanceof Collection<?> items)) {
      return '"' + Names.shorten(text.toString()) + '"';
    }
    String shown =
        String.join(", ", items.stream().limit(SHOWN_ITEMS).map(Messages::quote).toList());
    return shown
        + (items.size() > SHOWN_ITEMS ? " and " + (items.size() - SHOWN_ITEMS) + " more" : "");
  }
}
