package org.rankstat.analysis.lookup;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Scale;
import org.rankstat.api.Tail;
import org.rankstat.core.ExactDistributions;
import org.rankstat.core.NullModels;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.tables.AllSizes;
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

  /** The values at one pair of sizes. */
  public CriticalValues row(long m, long n) {
    NullModel model = NullModels.untied(statistic, m, n);
    return row(model, ExactDistributions.of(model));
  }

  private CriticalValues row(NullModel model, NullDistribution exact) {
    Scale scale = UntiedDistribution.scale(statistic, model.m(), model.n(), scaleId);
    try {
      return new CriticalValues(
          model.m(),
          model.n(),
          scale.symbol(),
          new TailSearch(model, exact, Tail.LOWER).criticalValue(alpha, scale),
          new TailSearch(model, exact, Tail.UPPER).criticalValue(alpha, scale));
    } catch (OutOfReachException e) {
      String sentence =
          "Exact critical values of %s are out of reach at m = %s, n = %s. Ask for smaller sizes.";
      throw new OutOfReachException(Messages.say(sentence, statistic.id(), model.m(), model.n()));
    }
  }

  /** The rows of all m ≤ n with m + n up to a total, by m and then n. */
  public List<CriticalValues> upTo(int total, RowCounter progress) {
    // The hardest row comes first, so that a refusal comes before the work.
    CriticalValues hardest = row(total / 2, total - total / 2);
    CriticalValues[] rows = new CriticalValues[Math.toIntExact(hardest.m() * hardest.n())];
    AtomicLong done = new AtomicLong();
    AllSizes.visit(
        statistic,
        total,
        (model, exact) -> {
          long m = model.m();
          CriticalValues row =
              m == hardest.m() && model.n() == hardest.n() ? hardest : row(model, exact);
          synchronized (done) {
            // Each smaller size k has total − 2k + 1 rows.
            rows[(int) ((m - 1) * (total + 1 - m) + model.n() - m)] = row;
            progress.update(done.incrementAndGet(), rows.length);
          }
        });
    return List.of(rows);
  }
}
