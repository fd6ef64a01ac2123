package com.example.plugin;

import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;

/** A logistic curve whose log odds √(8/π) (z + cubic × z³) can follow the normal closely. */
public final class Logistic implements DistributionApproximation<Logistic.Options> {
  /** Users write {@code logistic:cubic=0.05}; 0 gives the plain logistic curve. */
  public record Options(double cubic) {
    public Options {
      if (!(cubic >= 0 && cubic <= 1)) {
        throw new IllegalArgumentException("The option cubic must be from 0 to 1.");
      }
    }
  }

  @Override
  public String id() {
    return "logistic";
  }

  @Override
  public Options defaultOptions() {
    return new Options(0.044715);
  }

  @Override
  public NullDistribution approximate(NullModel model, Options options) {
    return new Curve(model, options.cubic());
  }

  private record Curve(NullModel model, double cubic) implements NullDistribution {
    @Override
    public double logLower(double s) {
      return logTail(s - model.mean());
    }

    @Override
    public double logUpper(double s) {
      return logTail(model.mean() - s);
    }

    @Override
    public double lower(double s) {
      return Math.exp(logLower(s));
    }

    @Override
    public double upper(double s) {
      return Math.exp(logUpper(s));
    }

    /** The nearer tail gives the difference without cancellation. */
    @Override
    public double mass(double s) {
      double step = model.latticeStep();
      return s < model.mean() ? lower(s) - lower(s - step) : upper(s) - upper(s + step);
    }

    private double logTail(double deviation) {
      double z = (deviation + model.continuityCorrection()) / Math.sqrt(model.variance());
      double logOdds = Math.sqrt(8 / Math.PI) * z * (1 + cubic * z * z);
      return Math.min(0, logOdds) - Math.log1p(Math.exp(-Math.abs(logOdds)));
    }
  }
}
