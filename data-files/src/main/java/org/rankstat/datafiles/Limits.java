package org.rankstat.datafiles;

import org.rankstat.api.InputException;

/** The sizes past which a file is refused. */
final class Limits {
  static final int CELL_CHARS = 65_536;
  static final int ROW_CHARS = 1 << 24;
  static final int COLUMNS = 1_000_000;
  static final int ROWS = 1_000_000_000;
  static final int HEADER_SEARCH_ROWS = 100;

  static final int GROUP_LABELS = 1_000;
  static final int SUBSETS = 100_000;
  static final int PAIRS = 1_000_000;

  /** As in {@link org.rankstat.api.TieGroups}. */
  static final long TOTAL_COUNT = 1L << 51;

  private static final long UNPACKED_BYTES = 4L << 30;
  private static final long UNPACKED_AT_ANY_RATIO = 128L << 20;
  private static final int PACKING_RATIO = 200;

  private Limits() {}

  /** Real tables pack about tenfold, so the ratio stops a hostile archive long before the size. */
  static void checkUnpacked(String name, long unpacked, long packed) {
    if (unpacked > UNPACKED_BYTES
        || (unpacked > UNPACKED_AT_ANY_RATIO && unpacked / PACKING_RATIO > packed)) {
      throw new InputException(
          name
              + " unpacks to more than the limit: 4 GiB, and past 128 MiB at most 200 times the"
              + " packed size. Give the table as an unpacked CSV file.");
    }
  }
}
