package org.rankstat.api;

/** How tied observations get their common score. */
public enum TieRule {
  /** The score of their mean rank. */
  MID_RANKS,
  /** The mean of the scores of their ranks. */
  AVERAGE_SCORES
}
