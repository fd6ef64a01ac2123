package org.rankstat.runtime.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.NullModel;
import org.rankstat.api.Scale;

/**
 * All approximations at one pair of sample sizes.
 *
 * @param ties the data whose tie pattern this is, in words, or null without data
 * @param scale turns a row's score sum into the statistic that people quote
 * @param exact has only the rows that can occur
 * @param fits in the order of {@link ComparisonResult#approximations}
 */
public record DesignResult(
    Size size,
    @Nullable String ties,
    NullModel model,
    Scale scale,
    DistributionTable exact,
    List<FitResult> fits,
    List<Search> searches,
    List<Verdict> verdicts) {}
