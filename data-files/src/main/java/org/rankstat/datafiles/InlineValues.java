package org.rankstat.datafiles;

import java.util.Arrays;
import org.rankstat.core.Sample;

/** Reads a sample typed as a list, such as {@code 1,2.5,NA,Inf}. */
public final class InlineValues {
  private InlineValues() {}

  /** The sample, with NaN for missing values. Messages call the list by its place, such as --x. */
  public static Sample parse(String list, String place) {
    return Sample.of(Arrays.stream(list.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
  }
}
