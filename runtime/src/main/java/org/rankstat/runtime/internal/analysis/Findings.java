package org.rankstat.runtime.internal.analysis;

import java.util.List;
import org.rankstat.api.RankStatistic;

/**
 * What one test by one method found in the data of an analysis.
 *
 * @param rows one for each column and subset; unless {@code settings.many()}, a single result
 */
public record Findings(RankStatistic statistic, TestSettings settings, List<Finding> rows) {}
