package org.rankstat.datafiles;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.Sample;
import org.rankstat.core.SamplePair;

/**
 * The two samples of one value column in one subset. NaN marks their missing values, so test them
 * with {@code droppingMissing()}.
 *
 * @param column the column's name as the file spells it; in wide form, all the names
 * @param subset the subset's label, or null if the rows were not split
 * @param contrast whether the column has other pairs, which only the labels tell apart
 * @param values may make the samples anew at each call, since all contrasts would not fit in memory
 * @param problem why there is nothing to test, or null if each sample has a value
 * @param warnings sentences on this pair alone
 */
public record NamedSamples(
    String column,
    @Nullable String subset,
    String xLabel,
    String yLabel,
    boolean contrast,
    SampleSummary xSummary,
    SampleSummary ySummary,
    Supplier<SamplePair> values,
    @Nullable String problem,
    List<String> warnings) {

  /** The values of a pair that has none. */
  public static final Supplier<SamplePair> NO_VALUES = new Fixed(Sample.of(), Sample.of());

  /** Samples that are made already. */
  public record Fixed(Sample x, Sample y) implements Supplier<SamplePair> {
    @Override
    public SamplePair get() {
      return SamplePair.of("", x, y);
    }
  }

  public Sample x() {
    return values.get().x();
  }

  public Sample y() {
    return values.get().y();
  }
}
