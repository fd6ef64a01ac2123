package org.rankstat.runtime.results;

import java.util.List;

/** All that a run found, in the order of its config. Descriptions may be empty. */
public record RunResults(
    String title,
    String description,
    List<ComparisonResult> comparisons,
    List<AnalysisResult> analyses) {}
