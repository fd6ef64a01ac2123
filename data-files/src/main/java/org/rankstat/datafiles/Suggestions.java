package org.rankstat.datafiles;

import java.util.Collection;

/** Finds the name that a user probably meant. */
final class Suggestions {
  private static final int LONGEST_NAME = 64;

  private Suggestions() {}

  /** A sentence with a space before it, or nothing if no name is close. */
  static String didYouMean(String typed, Collection<String> names) {
    String wanted = Text.fold(typed);
    String nearest = null;
    int least = Math.max(1, wanted.length() / 3) + 1;
    for (String name : names) {
      if (wanted.length() <= LONGEST_NAME && Math.abs(name.length() - wanted.length()) < least) {
        int edits = edits(wanted, Text.fold(name));
        if (edits < least && edits < wanted.length()) {
          least = edits;
          nearest = name;
        }
      }
    }
    return nearest == null ? "" : " Did you mean " + Text.quote(nearest) + "?";
  }

  /** The fewest insertions, deletions, replacements and swaps that turn a into b. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
