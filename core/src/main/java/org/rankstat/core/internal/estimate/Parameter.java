package org.rankstat.core.internal.estimate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.TieGroups;

/** What is estimated: a number by which x is moved, so that its values cross those of y. */
interface Parameter {
  /** A word for it in messages. */
  String word();

  /** The lower end of its range. */
  double lowest();

  /** The pairs that can cross. */
  List<Block> blocks();

  /** The samples as they are ranked in a gap. Only the order of their values has a meaning. */
  TieGroups arranged(Gap gap);

  /** How many pairs have crossed when the score sum is at its mean; not always a whole number. */
  DD balance(NullTests tests);

  /** The parameter at a crossing. */
  double at(double crossing);

  /** The parameter halfway between two. */
  double between(double lower, double upper);

  /** What, besides their sizes, may keep these samples from rejecting extreme parameters. */
  Optional<String> otherLimit();

  /** Why no finite parameter brings the score sum to its mean. */
  String whyUnbalanced();
}
