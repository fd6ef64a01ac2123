package org.rankstat.analysis.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;
import org.rankstat.core.ExactDistributions;
import org.rankstat.core.OutOfReachException;
import org.rankstat.options.Messages;

/** The critical values of a test at one two-sided level, on the scale with an id or on its own. */
public record CriticalTable(RankStatistic statistic, double alpha, @Nullable String scaleId) {
  /**
   * The exact two-sided critical values of a statistic T without ties. Each is a value that T can
   * take, and is empty where even the most extreme one is too likely.
   *
   * @param symbol the name of T in print
   * @param lower the largest t with 2 P(T ≤ t) ≤ α
   * @param upper the smallest t with 2 P(T ≥ t) ≤ α
   */
  public record CriticalValues(
      long m, long n, String symbol, OptionalDouble lower, OptionalDouble upper) {}

  private record Size(long m, long n) {}

  /** The values at one pair of sizes. */
  public CriticalValues row(long m, long n) {
    UntiedDistribution untied = new UntiedDistribution(statistic, m, n, scaleId);
    try {
      NullDistribution exact = ExactDistributions.of(untied.model);
      return new CriticalValues(
          m,
          n,
          untied.symbol(),
          new TailSearch(untied.model, exact, Tail.LOWER).criticalValue(alpha, untied.scale),
          new TailSearch(untied.model, exact, Tail.UPPER).criticalValue(alpha, untied.scale));
    } catch (OutOfReachException e) {
      String sentence =
          "Exact critical values of %s are out of reach at m = %s, n = %s. Ask for smaller sizes.";
      throw new OutOfReachException(Messages.say(sentence, statistic.id(), m, n));
    }
  }

  /** The rows of all m ≤ n with m + n up to a total, by m and then n. */
  public List<CriticalValues> upTo(int total, RowCounter progress) {
    // The hardest row comes first, so that a refusal comes before the work.
    Size hardest = new Size(total / 2, total - total / 2);
    CriticalValues hardestRow = row(hardest.m(), hardest.n());
    List<Size> sizes = new ArrayList<>();
    for (int m = 1; 2 * m <= total; m++) {
      for (int n = m; m + n <= total; n++) {
        sizes.add(new Size(m, n));
      }
    }
    AtomicLong done = new AtomicLong();
    return sizes.parallelStream()
        .map(
            size -> {
              CriticalValues row = size.equals(hardest) ? hardestRow : row(size.m(), size.n());
              synchronized (done) {
                progress.update(done.incrementAndGet(), sizes.size());
              }
              return row;
            })
        .toList();
  }
}
