package org.rankstat.core.stored;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.core.TestResult;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.internal.support.HiddenConstructor;

/** What a file says of a {@link TestResult}. Not promised: it serves rankstat's own reader. */
public record StoredResult(
    String test,
    Alternative alternative,
    TwoSidedRule twoSided,
    long m,
    long n,
    long dropped,
    double statistic,
    double scoreSum,
    double z,
    double log10p,
    String method,
    String algorithm,
    boolean exact,
    OptionalDouble standardError,
    Map<String, Double> effects,
    @Nullable Estimate estimate,
    List<String> warnings) {

  private static final HiddenConstructor<StoredResult, TestResult> RESULTS =
      new HiddenConstructor<>(TestResult.class, StoredResult.class);

  public TestResult restore() {
    return RESULTS.make(this);
  }
}
