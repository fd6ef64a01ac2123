package org.rankstat.datafiles;

import org.rankstat.api.InputException;

/** Reads samples from delimited text and workbooks. */
public final class DataFiles {
  private DataFiles() {}

  /**
   * Reads the samples. A request for a single pair fails where a batch would report a problem.
   *
   * @throws InputException with the cause, the place and the way out
   */
  public static DataSet read(DataRequest request) {
    throw new UnsupportedOperationException(request.name);
  }
}
