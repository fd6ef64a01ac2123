package org.rankstat.api;

import java.util.List;

/**
 * Measures how far an approximation is from the exact distribution. Found by {@link
 * java.util.ServiceLoader}.
 *
 * @param <O> a plain record of options, whose constructor rejects bad values with an {@link
 *     IllegalArgumentException}
 */
public interface Criterion<O extends Record> extends Plugin {
  /** The options that apply where the user gives none. */
  O defaultOptions();

  /** Whether it may be given other designs than two samples, which have no {@link Fit#model}. */
  default boolean takesAnyDesign() {
    return false;
  }

  /** The measures of one approximation at one design; none where there is nothing to measure. */
  List<Measure> measure(Fit fit, O options);
}
