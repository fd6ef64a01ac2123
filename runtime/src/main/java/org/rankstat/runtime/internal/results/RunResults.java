package org.rankstat.runtime.internal.results;

import java.util.List;

/** All that a run found, in the order of its config. */
public record RunResults(
    String title, List<ComparisonResult> comparisons, List<AnalysisResult> analyses) {}
