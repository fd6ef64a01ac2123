package org.rankstat.testkit;

import java.util.function.DoubleUnaryOperator;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.Fit;
import org.rankstat.api.NullModel;
import org.rankstat.api.StatisticModel;
import org.rankstat.api.Tail;
import org.rankstat.api.UnsupportedModelException;
import org.rankstat.core.ExactDistributions;

/** A fit whose approximate probabilities are a function of the exact ones. */
record MadeUpFit(
    StatisticModel statisticModel, DistributionTable exact, DoubleUnaryOperator distortion)
    implements Fit {
  MadeUpFit(StatisticModel model, DoubleUnaryOperator distortion) {
    this(model, ExactDistributions.table(model), distortion);
  }

  @Override
  public NullModel model() {
    if (statisticModel instanceof NullModel twoSamples) {
      return twoSamples;
    }
    throw new UnsupportedModelException(
        "A criterion that takes any design must use statisticModel(), not model().");
  }

  @Override
  public double approximate(Tail tail, int row) {
    return distortion.applyAsDouble(Math.exp(logExact(tail, row)));
  }

  @Override
  public double logApproximate(Tail tail, int row) {
    return Math.log(approximate(tail, row));
  }

  @Override
  public double percentRelativeError(Tail tail, int row) {
    return 100 * (approximate(tail, row) / Math.exp(logExact(tail, row)) - 1);
  }

  @Override
  public double approximateMass(int row) {
    return distortion.applyAsDouble(Math.exp(exact.logMassAt(row)));
  }

  @Override
  public Fit baseline() {
    return new MadeUpFit(statisticModel, exact, p -> 1.25 * p);
  }
}
