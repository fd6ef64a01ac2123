package org.rankstat.api;

/**
 * Turns a null model into an approximate distribution. Found by {@link java.util.ServiceLoader}.
 *
 * @param <O> a plain record of options, whose constructor rejects bad values with an {@link
 *     IllegalArgumentException}
 */
public interface DistributionApproximation<O extends Record> extends Plugin {
  /** The options that apply where the user gives none. */
  O defaultOptions();

  /**
   * Approximates a model whose variance is positive.
   *
   * @throws UnsupportedModelException with the reason, if it cannot
   */
  NullDistribution approximate(NullModel model, O options);

  /**
   * Approximates the model of any other design than two samples with scores. Only an approximation
   * that overrides this ever sees one.
   *
   * @throws UnsupportedModelException with the reason, if it cannot
   */
  default NullDistribution approximateOther(StatisticModel model, O options) {
    throw UnsupportedModelException.onlyTwoSamples(id());
  }

  /**
   * Where an exact p-value is out of reach, the automatic method tries approximations from the
   * highest priority down. One with priority 0 runs only when asked for. A value with {@linkplain
   * NullDistribution#warnings warnings} gives way to a later simulated one that has none.
   */
  default int fallbackPriority() {
    return 0;
  }

  /** This approximation with its options fixed. */
  default Approximator with(O options) {
    DistributionApproximation<O> approximation = this;
    return new Approximator() {
      @Override
      public String id() {
        return approximation.id();
      }

      @Override
      public NullDistribution approximate(NullModel model) {
        return approximation.approximate(model, options);
      }

      @Override
      public NullDistribution approximateAny(StatisticModel model) {
        return model instanceof NullModel twoSamples
            ? approximate(twoSamples)
            : approximation.approximateOther(model, options);
      }
    };
  }

  /** This approximation with its default options. */
  default Approximator withDefaults() {
    return with(defaultOptions());
  }
}
