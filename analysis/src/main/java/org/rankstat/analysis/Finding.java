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

  /** The number of missing values. */
  public long dropped() {
    return samples.x().missing() + samples.y().missing();
  }
}
