package org.rankstat.runtime.internal.comparison;

import java.util.List;
import java.util.function.Function;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;

/**
 * A criterion with its options fixed.
 *
 * @param baseline the label of the approximation that it may compare others with
 */
public record Judge(String baseline, Function<Fit, List<Measure>> criterion) {}
