package org.rankstat.runtime.internal.config;

import java.nio.file.Path;
import java.util.List;
import org.rankstat.runtime.internal.comparison.ComparisonPlan;

/**
 * A checked config with its data: all that is left is work.
 *
 * @param inputs the files that were read, which no output may replace
 */
public record Plan(
    String title,
    String description,
    List<String> outputs,
    List<ComparisonPlan> comparisons,
    List<AnalysisPlan> analyses,
    List<Path> inputs) {}
