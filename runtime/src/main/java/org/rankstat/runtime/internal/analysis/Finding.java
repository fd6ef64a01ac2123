package org.rankstat.runtime.internal.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.TestResult;
import org.rankstat.datafiles.SamplePair;

/**
 * What one test found in one column of one subset. It has either a result or a problem.
 *
 * @param samples the column, subset, labels and values; NaN marks missing values
 * @param problem why there is no result
 * @param log10pAdjusted present for each result among many
 * @param warnings all that apply: the file's, the column's, the test's and the estimate's
 */
public record Finding(
    SamplePair samples,
    @Nullable TestResult result,
    @Nullable String problem,
    OptionalDouble log10pAdjusted,
    List<String> warnings) {}
