package org.rankstat.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.TestResult;
import org.rankstat.datafiles.NamedSamples;

/**
 * What one test found in one column of one subset.
 *
 * @param samples the column, subset, labels and values; NaN marks missing values
 * @param problem why there is no result, or why it says nothing, as for a constant column
 * @param log10pAdjusted present for each result among many
 * @param warnings all that apply: the file's, the column's, the test's and the estimate's
 */
public record Finding(
    NamedSamples samples,
    @Nullable TestResult result,
    @Nullable String problem,
    OptionalDouble log10pAdjusted,
    List<String> warnings) {

  /** What people are told of a p-value that the exact method could only bound. */
  public static final String UPPER_BOUND = "upper bound";

  /** The id of the method that ran, or {@link #UPPER_BOUND}; empty without a result. */
  public String methodInWords() {
    if (result == null) {
      return "";
    }
    return result.method().equals("exact") && !result.exact() ? UPPER_BOUND : result.method();
  }

  /** The number of missing values. */
  public long dropped() {
    return samples.x().missing() + samples.y().missing();
  }
}
