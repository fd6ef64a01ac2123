package org.rankstat.approximations.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rankstat.api.StatisticModel;
import org.rankstat.api.UnsupportedModelException;

/**
 * The density w(x) Σ c_k P_k(z), where w is the beta density with the score sum's mean and
 * variance, x is the sum scaled to [0, 1], z is the standardized sum, and P_k are Jacobi
 * polynomials.
 */
final class JacobiDensity implements Density {
  private final double mean;
  private final double sd;
  private final double reachDown;
  private final double reachUp;
  private final double width;
  private final Beta base;
  private final Beta mirrored;
  private final double[] a;
  private final double[] b;
  private final double[] coefficients;

  JacobiDensity(StatisticModel model, double margin, int degree) {
    mean = model.mean();
    sd = Checks.standardDeviation(model);
    reachDown = mean - model.min() + margin;
    reachUp = model.max() - mean + margin;
    width = reachDown + reachUp;
    double shapes = (reachDown / sd) * (reachUp / sd) - 1;
    if (!(shapes > 0)) {
      throw new UnsupportedModelException(
          "The statistic has only two values, so no beta density fits it.");
    }
    base = new Beta(shapes * (reachDown / width), shapes * (reachUp / width));
    mirrored = new Beta(/* alpha= */ base.beta(), /* beta= */ base.alpha());
    a = IntStream.rangeClosed(0, degree).mapToDouble(base::a).toArray();
    b = IntStream.rangeClosed(0, degree).mapToDouble(k -> k == 0 ? 0 : base.b(k)).toArray();
    coefficients = base.fit(model, degree);
  }

  @Override
  public Scaled at(double deviation) {
    double x = (reachDown + deviation) / width;
    double rest = (reachUp - deviation) / width;
    if (x <= 0 || rest <= 0) {
      return Scaled.ZERO;
    }
    double logKernel = x < rest ? base.logKernel(x) : mirrored.logKernel(rest);
    return new Scaled(series(deviation / sd, false) / (x * rest * width), logKernel);
  }

  @Override
  public Scaled below(double deviation) {
    return deviation > 0
        ? above(deviation).complement()
        : tail(base, (reachDown + deviation) / width, deviation, -1);
  }

  @Override
  public Scaled above(double deviation) {
    return deviation < 0
        ? below(deviation).complement()
        : tail(mirrored, (reachUp - deviation) / width, deviation, 1);
  }

  /** By Jacobi's equation, w P_k integrates to −x (1 − x) w (dP_k/dx) / (k (k + α + β − 1)). */
  private Scaled tail(Beta fromEnd, double x, double deviation, int sign) {
    if (!(x > 0)) {
      return Double.isNaN(x) ? new Scaled(x, 0) : Scaled.ZERO;
    }
    double logKernel = fromEnd.logKernel(x);
    double adjustment = sign * width / sd * series(deviation / sd, true);
    return new Scaled(fromEnd.lowerOverKernel(x, logKernel) + adjustment, logKernel);
  }

  /** Σ c_k P_k(z), or for an integral Σ c_k P_k′(z) / (k (k + α + β − 1)). */
  private double series(double z, boolean integral) {
    double sum = integral ? 0 : 1;
    double value = 1;
    double slope = 0;
    double valueBefore = 0;
    double slopeBefore = 0;
    for (int k = 1; k < coefficients.length; k++) {
      double nextValue = (z - a[k - 1]) * value - b[k - 1] * valueBefore;
      double nextSlope = value + (z - a[k - 1]) * slope - b[k - 1] * slopeBefore;
      valueBefore = value;
      slopeBefore = slope;
      value = nextValue;
      slope = nextSlope;
      sum +=
          coefficients[k] * (integral ? slope / (k * (k - 1 + base.alpha() + base.beta())) : value);
    }
    return sum;
  }

  Map<String, List<Double>> parameters() {
    Map<String, List<Double>> parameters = new LinkedHashMap<>();
    parameters.put("support", List.of(mean - reachDown, mean + reachUp));
    parameters.put("shapes", List.of(base.alpha(), base.beta()));
    parameters.put("jacobi", Arrays.stream(coefficients).boxed().toList());
    return Collections.unmodifiableMap(parameters);
  }
}
