package org.rankstat.datafiles;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.Sample;

/**
 * The two samples of one value column in one subset. NaN marks their missing values, so test them
 * with {@code droppingMissing()}.
 *
 * @param column the column's name as the file spells it; in wide form, both names
 * @param subset the subset's label, or null if the rows were not split
 * @param problem why there is nothing to test, or null if each sample has a value
 * @param warnings sentences on this pair alone
 */
public record NamedSamples(
    String column,
    @Nullable String subset,
    String xLabel,
    String yLabel,
    Sample x,
    Sample y,
    @Nullable String problem,
    List<String> warnings) {}
