package org.rankstat.api;

/**
 * A test of any design. A plugin implements one of {@link RankStatistic}, {@link SignedStatistic},
 * {@link GroupsStatistic} and {@link PermutationStatistic}, and perhaps {@link HasOptions}.
 */
public interface Statistic extends Plugin {}
