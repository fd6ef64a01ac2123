package com.example.embedding;

import java.util.List;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.api.Tail;

/** Counts the values at which an approximate and the exact lower-tail test decide differently. */
public final class WrongDecisions implements Criterion<WrongDecisions.Options> {
  /** The one-sided level of the test. */
  public record Options(double alpha) {
    public Options {
      if (!(alpha > 0 && alpha < 1)) {
        throw new IllegalArgumentException("alpha must be between 0 and 1.");
      }
    }
  }

  public WrongDecisions() {}

  @Override
  public String id() {
    return "wrong-decisions";
  }

  @Override
  public Options defaultOptions() {
    return new Options(0.05);
  }

  @Override
  public List<Measure> measure(Fit fit, Options options) {
    int wrong = 0;
    for (int row = 0; row < fit.exact().size(); row++) {
      boolean possible = fit.exact().logMassAt(row) > Double.NEGATIVE_INFINITY;
      boolean exactRejects = fit.logExact(Tail.LOWER, row) <= Math.log(options.alpha());
      boolean approximateRejects = fit.approximate(Tail.LOWER, row) <= options.alpha();
      if (possible && exactRejects != approximateRejects) {
        wrong++;
      }
    }
    return List.of(Measure.error(wrong));
  }
}
