package org.rankstat.runtime.internal.comparison;

import java.util.List;
import java.util.Map;
import org.rankstat.api.RankStatistic;
import org.rankstat.runtime.results.FigureRequest;

/**
 * What a config asks of one comparison for one test. The maps are by label, in the config's order.
 *
 * @param verdictLevels the ascending ends of the ranges of α that get a verdict
 */
public record ComparisonPlan(
    String name,
    String description,
    RankStatistic test,
    List<Design> designs,
    Map<String, Candidate> candidates,
    Map<String, Judge> judges,
    List<Sweep> sweeps,
    List<Double> verdictLevels,
    List<FigureRequest> figures) {}
