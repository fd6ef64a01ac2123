package org.rankstat.api;

/**
 * The score sum S of m observations drawn at random from the pooled ones. Implemented by rankstat;
 * it may gain methods.
 */
public interface NullModel extends StatisticModel {
  /** The size of sample x. */
  long m();

  /** The size of sample y. */
  long n();

  /** The scores of all m + n observations. */
  Scores scores();

  /** The generating function of S. */
  GeneratingFunction generatingFunction();
}
