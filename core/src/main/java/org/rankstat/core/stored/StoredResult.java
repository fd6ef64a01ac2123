package org.rankstat.core.stored;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.core.TestResult;
import org.rankstat.core.TwoSidedRule;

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

  /** The result. Reflection keeps a way to make up results out of the promised API. */
  public TestResult restore() {
    try {
      Constructor<TestResult> hidden = TestResult.class.getDeclaredConstructor(StoredResult.class);
      hidden.setAccessible(true);
      return hidden.newInstance(this);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("TestResult cannot be restored.", e);
    }
  }
}
