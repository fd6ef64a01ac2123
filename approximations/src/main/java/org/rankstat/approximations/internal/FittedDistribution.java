package org.rankstat.approximations.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.StatisticModel;

/** Reads probabilities off a density: tails are its integrals, and mass is density × step. */
final class FittedDistribution implements NullDistribution {
  private final StatisticModel model;
  private final double mean;
  private final double correction;
  private final Density density;
  private final Supplier<Map<String, List<Double>>> parameters;

  FittedDistribution(
      StatisticModel model,
      boolean continuity,
      Density density,
      Supplier<Map<String, List<Double>>> parameters) {
    this.model = model;
    this.density = density;
    this.parameters = parameters;
    mean = model.mean();
    correction = continuity ? model.continuityCorrection() : 0;
  }

  @Override
  public double lower(double s) {
    return density.below(s - mean + correction).value();
  }

  @Override
  public double upper(double s) {
    return density.above(s - mean - correction).value();
  }

  @Override
  public double mass(double s) {
    return density.at(s - mean).times(model.latticeStep()).value();
  }

  @Override
  public double logLower(double s) {
    return density.below(s - mean + correction).log();
  }

  @Override
  public double logUpper(double s) {
    return density.above(s - mean - correction).log();
  }

  @Override
  public double logMass(double s) {
    return density.at(s - mean).times(model.latticeStep()).log();
  }

  @Override
  public double logAbsLower(double s) {
    return density.below(s - mean + correction).logAbs();
  }

  @Override
  public double logAbsUpper(double s) {
    return density.above(s - mean - correction).logAbs();
  }

  @Override
  public Map<String, List<Double>> parameters() {
    return parameters.get();
  }
}
