package org.rankstat.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The rows of a run whose p-values are adjusted together. */
  public static final String FAMILY = "all rows";

  /** The id of the method that ran, or {@link #UPPER_BOUND}; empty without a result. */
  public String methodInWords() {
    if (result == null) {
      return "";
    }
    return result.method().equals("exact") && !result.exact() ? UPPER_BOUND : result.method();
  }

  /** What rows among many say of the values as read, by field. NaN stands for unknown. */
  public Map<String, Double> description() {
    Map<String, Double> fields = new LinkedHashMap<>();
    fields.put("xNonZero", samples.xSummary().nonZeroShare());
    fields.put("yNonZero", samples.ySummary().nonZeroShare());
    fields.put("xMean", samples.xSummary().mean());
    fields.put("yMean", samples.ySummary().mean());
    return fields;
  }

  /** The number of missing values. */
  public long dropped() {
    return samples.xSummary().missing() + samples.ySummary().missing();
  }
}
