package org.rankstat.runtime.internal.config;

import java.util.List;
import java.util.Map;
import org.rankstat.analysis.Analysis;
import org.rankstat.api.RankStatistic;
import org.rankstat.core.Method;
import org.rankstat.datafiles.DataSet;

/**
 * An analysis with its data, to run by each test and each method.
 *
 * @param methods by label, in the config's order
 */
public record AnalysisPlan(
    String name,
    String description,
    String file,
    Analysis analysis,
    DataSet data,
    List<RankStatistic> tests,
    Map<String, Method> methods) {}
