package org.rankstat.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The distribution of the score sum S, exact or approximate. Arguments are any real numbers. A
 * series returns its raw value even outside [0, 1]; the logarithm of a negative value is NaN.
 * Override the logarithms where probabilities can underflow.
 */
public interface NullDistribution {
  /** P(S ≤ s). */
  double lower(double s);

  /** P(S ≥ s), computed directly and not as a complement. */
  double upper(double s);

  /** P(S = s). */
  double mass(double s);

  /** The natural logarithm of {@link #lower}. */
  default double logLower(double s) {
    return Math.log(lower(s));
  }

  /** The natural logarithm of {@link #upper}. */
  default double logUpper(double s) {
    return Math.log(upper(s));
  }

  /** The natural logarithm of |{@link #lower}|. Override it where a negative tail can underflow. */
  default double logAbsLower(double s) {
    double log = logLower(s);
    return Double.isNaN(log) ? Math.log(-lower(s)) : log;
  }

  /** The natural logarithm of |{@link #upper}|. Override it where a negative tail can underflow. */
  default double logAbsUpper(double s) {
    double log = logUpper(s);
    return Double.isNaN(log) ? Math.log(-upper(s)) : log;
  }

  /** The natural logarithm of {@link #mass}. */
  default double logMass(double s) {
    return Math.log(mass(s));
  }

  /** The standard error of a probability that this distribution gave, if it is simulated. */
  default OptionalDouble standardError(double probability) {
    return OptionalDouble.empty();
  }

  /** Sentences on why a tail at s may be far from the exact one. A test's result repeats them. */
  default List<String> warnings(Tail tail, double s) {
    return List.of();
  }

  /** Fitted numbers worth keeping with results, such as polynomial coefficients, by name. */
  default Map<String, List<Double>> parameters() {
    return Map.of();
  }
}
