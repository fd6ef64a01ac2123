package org.rankstat.exact.internal.tilt;

import org.rankstat.exact.model.GaussianBinomial;
import org.rankstat.exact.numerics.Bracket;

/** The tilted law of U. Its generating function has m built in, so the count needs no variable. */
public final class UntiedTilt implements TiltedLaw {
  public final GaussianBinomial function;
  public final GaussianBinomial.Value atTilt;
  private final double beta;
  private final double mean;
  private final double variance;

  /** The tilt whose mean is about {@code aim}, which lies between 0 and the null mean. */
  UntiedTilt(GaussianBinomial function, double aim) {
    this.function = function;
    Bracket bracket = new Bracket(Double.NEGATIVE_INFINITY, 0);
    double guess = (aim - function.mean()) / function.variance();
    double[] moments = function.tiltedMoments(guess);
    for (int step = 0;
        step < 100 && Math.abs(moments[0] - aim) > 0.1 * Math.sqrt(moments[1]);
        step++) {
      guess =
          bracket.next(
              guess,
              moments[0] > aim,
              guess + Math.log(aim / moments[0]) * moments[0] / moments[1],
              -4 * guess);
      moments = function.tiltedMoments(guess);
    }
    beta = guess;
    mean = moments[0];
    variance = moments[1];
    atTilt = function.at(beta, 0);
  }

  @Override
  public double beta() {
    return beta;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double countChance() {
    return 1;
  }

  @Override
  public double logPrefactor(long excess) {
    return atTilt.real() - beta * ((double) excess - atTilt.anchor());
  }

  @Override
  public double prefactorError() {
    return atTilt.error();
  }

  @Override
  public double logMomentBound(double lambda) {
    double shifted = beta + lambda;
    GaussianBinomial.Value value =
        shifted < 0 ? function.at(shifted, 0) : new GaussianBinomial.Value(0, 0, 0, 0);
    return value.real()
        - shifted * (mean - value.anchor())
        - (atTilt.real() - beta * (mean - atTilt.anchor()));
  }
}
