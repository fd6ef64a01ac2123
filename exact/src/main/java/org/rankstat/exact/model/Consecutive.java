package org.rankstat.exact.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.numbers.core.DD;
import org.rankstat.exact.numerics.Lazy;

/** Draws m of m + n consecutive scores, which need not be listed. The excess is then U. */
public final class Consecutive implements Model {
  /** The smaller sample. */
  public final long m;

  public final long n;
  private final Lazy<Urn> urn = new Lazy<>(this::list);
  private final Lazy<GaussianBinomial> function;

  /** The samples may come in either order, as U is symmetric. */
  public Consecutive(long first, long second) {
    m = Math.min(first, second);
    n = Math.max(first, second);
    function = new Lazy<>(() -> new GaussianBinomial(m, n));
  }

  private Urn list() {
    long[] ones = new long[Math.toIntExact(m + n)];
    Arrays.fill(ones, 1);
    return new Urn(LongStream.range(0, m + n).toArray(), ones, m);
  }

  /** The generating function. */
  public GaussianBinomial function() {
    return function.get();
  }

  @Override
  public long total() {
    return m + n;
  }

  @Override
  public long draws() {
    return m;
  }

  @Override
  public long range() {
    return m * n;
  }

  @Override
  public DD mean() {
    return DD.of(range()).multiply(0.5);
  }

  @Override
  public BigDecimal meanTimesTotal() {
    return BigDecimal.valueOf(range()).multiply(BigDecimal.valueOf(5 * total(), 1));
  }

  @Override
  public double variance() {
    return (double) m * (double) n / 2 * (double) (m + n + 1) / 6;
  }

  @Override
  public Model mirrored() {
    return this;
  }

  @Override
  public Urn urn() {
    return urn.get();
  }
}
