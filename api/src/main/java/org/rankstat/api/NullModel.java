package org.rankstat.api;

import java.math.BigDecimal;

/**
 * The score sum S of m observations drawn at random from the pooled ones. Implemented by rankstat;
 * it may gain methods.
 */
public interface NullModel {
  /** The size of sample x. */
  long m();

  /** The size of sample y. */
  long n();

  /** The scores of all m + n observations. */
  Scores scores();

  /** The generating function of S. */
  GeneratingFunction generatingFunction();

  /** The mean of S. */
  double mean();

  /** The variance of S, ties included. */
  double variance();

  /** A central moment of any order from 0, in enough digits for sums of them that cancel. */
  BigDecimal centralMoment(int order);

  /** A cumulant of any order from 1. */
  double cumulant(int order);

  /** The smallest value of S. */
  double min();

  /** The largest value of S. */
  double max();

  /** The step of the lattice from {@link #min()} that holds every value of S, or 0 if none does. */
  double latticeStep();

  /** How far a continuous approximation should move S when it corrects for continuity. */
  double continuityCorrection();
}
