package org.rankstat.core.internal.exact;

/** One way to compute a lower tail, set up for one input. */
interface Regime {
  /** The estimated {@link Work}; infinite where the regime does not apply. */
  double cost();

  /** Does the work, or throws {@link Work.Declined}. */
  Solution solve(Work work);
}
