package org.rankstat.api;

/**
 * A test that takes options, which users write as for a method: {@code --test trimmed:share=0.1}.
 *
 * @param <O> a plain record of options, whose constructor rejects bad values with an {@link
 *     IllegalArgumentException}
 */
public interface HasOptions<O extends Record> {
  /** The options of this instance. Those of a provider are the defaults. */
  O options();

  /** The same test, with the same id, under other options. */
  Statistic with(O options);
}
