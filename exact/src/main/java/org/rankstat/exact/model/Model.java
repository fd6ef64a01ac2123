package org.rankstat.exact.model;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/** A random whole number from 0 up, the <em>excess</em>, whose tails the engine computes. */
public interface Model {
  /** The number of observations. */
  long total();

  /** How many of them are drawn. */
  long draws();

  /** The largest excess. */
  long range();

  DD mean();

  /** The mean times {@link #total}, without rounding. */
  BigDecimal meanTimesTotal();

  double variance();

  /** The model of the range less the excess: its lower tail is this one's upper tail. */
  Model mirrored();

  /** The same distribution as the solvers want it. */
  default Model simplest() {
    return this;
  }

  /** An urn with this distribution. */
  Urn urn();
}
