package org.rankstat.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Scale;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.core.internal.significance.Significance;
import org.rankstat.core.stored.StoredResult;

/** What a {@link RankTest} found, and by which method. It keeps no reference to the data. */
public final class TestResult {
  private final String test;
  private final Alternative alternative;
  private final TwoSidedRule twoSided;
  private final long m;
  private final long n;
  private final long dropped;
  private final double statistic;
  private final double scoreSum;
  private final double z;
  private final boolean constant;
  private final double logP;
  private final String method;
  private final String algorithm;
  private final boolean exact;
  private final OptionalDouble standardError;
  private final Map<String, Double> effects;
  private final @Nullable Estimate estimate;
  private final List<String> warnings;

  TestResult(
      RankStatistic test,
      Settings settings,
      ScoreModel model,
      Significance significance,
      long dropped,
      Map<String, Double> effects,
      @Nullable Estimate estimate,
      List<String> warnings) {
    this.test = test.id();
    alternative = settings.alternative;
    twoSided = settings.twoSided;
    this.dropped = dropped;
    this.effects = Collections.unmodifiableMap(new LinkedHashMap<>(effects));
    this.estimate = estimate;
    this.warnings = List.copyOf(warnings);
    m = model.m();
    n = model.n();
    scoreSum = model.samples().scoreSum();
    List<Scale> scales = test.scales(m, n);
    if (scales.isEmpty()) {
      throw new InputException("Test " + test.id() + " gives no scale. Correct its scales().");
    }
    statistic = model.samples().scoreSum(scales.get(0));
    constant = model.variance() == 0;
    z = constant ? 0 : model.samples().deviation() / Math.sqrt(model.variance());
    logP = significance.logP();
    method = significance.method();
    algorithm = significance.algorithm();
    exact = significance.exact();
    standardError = significance.standardError();
  }

  /** For {@link StoredResult#restore}. */
  TestResult(StoredResult stored) {
    test = stored.test();
    alternative = stored.alternative();
    twoSided = stored.twoSided();
    m = stored.m();
    n = stored.n();
    dropped = stored.dropped();
    statistic = stored.statistic();
    scoreSum = stored.scoreSum();
    z = stored.z();
    constant = false;
    // For every double that log10p() can give, this product divides back to the same.
    logP = stored.log10p() * Math.log(10);
    method = stored.method();
    algorithm = stored.algorithm();
    exact = stored.exact();
    standardError = stored.standardError();
    effects = Collections.unmodifiableMap(new LinkedHashMap<>(stored.effects()));
    estimate = stored.estimate();
    warnings = List.copyOf(stored.warnings());
  }

  /** The id of the test. */
  public String test() {
    return test;
  }

  /** The alternative hypothesis. */
  public Alternative alternative() {
    return alternative;
  }

  /** The rule for a two-sided p-value. */
  public TwoSidedRule twoSided() {
    return twoSided;
  }

  /** The number of values of x that were tested. */
  public long m() {
    return m;
  }

  /** The number of values of y that were tested. */
  public long n() {
    return n;
  }

  /** The number of missing values that were dropped. */
  public long dropped() {
    return dropped;
  }

  /** The statistic as people quote it, such as U. */
  public double statistic() {
    return statistic;
  }

  /** The score sum of x. */
  public double scoreSum() {
    return scoreSum;
  }

  /** The standardized score sum, without continuity correction; 0 when all scores are equal. */
  public double z() {
    return z;
  }

  /**
   * The p-value. One too small for a double is given as {@link Double#MIN_VALUE}; see {@link
   * #log10p}.
   */
  public double p() {
    double p = Math.max(Math.exp(logP), Double.MIN_VALUE);
    // A count of 1 in 20 must compare equal to 0.05, though it went through a logarithm.
    double shortDecimal = Math.rint(p * 1e8) / 1e8;
    return Math.abs(p - shortDecimal) <= 4e-15 * p ? shortDecimal : p;
  }

  /** The decimal logarithm of the p-value, accurate however small that is. */
  public double log10p() {
    return logP / Math.log(10);
  }

  /** The id of the method that ran: {@code exact} or an approximation's. */
  public String method() {
    return method;
  }

  /** In words, how an exact p-value was computed; otherwise empty. The wording may change. */
  public String algorithm() {
    return algorithm;
  }

  /**
   * Whether the p-value has a relative error of at most 1e-9 (1e-12 in log p, where that is
   * looser). Where this is false although the method is {@code exact}, p is an upper bound.
   */
  public boolean exact() {
    return exact;
  }

  /** The standard error of a simulated p-value. */
  public OptionalDouble standardError() {
    return standardError;
  }

  /** Effect sizes by name. */
  public Map<String, Double> effects() {
    return effects;
  }

  /**
   * The estimate with its interval, if one was asked for and the test has one. Where the samples
   * allow none, a warning says why.
   */
  public Optional<Estimate> estimate() {
    return Optional.ofNullable(estimate);
  }

  /** Sentences that qualify the result. */
  public List<String> warnings() {
    return warnings;
  }

  double logP() {
    return logP;
  }

  /** Whether all scores are equal, so that no outcome could differ from this one. */
  boolean constant() {
    return constant;
  }

  @Override
  public String toString() {
    return test
        + ": statistic = "
        + statistic
        + ", "
        + (logP > -700 ? "p = " + p() : "log10 p = " + log10p())
        + " ("
        + (method.equals("exact") && !exact ? "upper bound" : method)
        + ")";
  }
}
