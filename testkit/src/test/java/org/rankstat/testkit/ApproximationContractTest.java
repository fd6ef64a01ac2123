package org.rankstat.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.rankstat.api.DistributionApproximation;
import org.rankstat.api.NullDistribution;
import org.rankstat.api.NullModel;
import org.rankstat.api.UnsupportedModelException;

/** A sound approximation passes the inherited tests; each broken variant of it fails one. */
public class ApproximationContractTest
    extends ApproximationContract<ApproximationContractTest.Options> {
  public record Options(double cubic) {
    public Options {
      if (cubic < 0) {
        throw new IllegalArgumentException("The option cubic must not be negative.");
      }
    }
  }

  public static class Sound implements DistributionApproximation<Options> {
    @Override
    public String id() {
      return "sound";
    }

    @Override
    public Options defaultOptions() {
      return new Options(0.044715);
    }

    @Override
    public NullDistribution approximate(NullModel model, Options options) {
      return new Curve(model, options.cubic());
    }
  }

  /** A logistic curve bent to follow the normal. */
  private static class Curve implements NullDistribution {
    final NullModel model;
    private final double cubic;

    Curve(NullModel model) {
      this(model, 0.044715);
    }

    Curve(NullModel model, double cubic) {
      this.model = model;
      this.cubic = cubic;
    }

    double logTail(double deviation) {
      double z = (deviation + model.continuityCorrection()) / Math.sqrt(model.variance());
      double logOdds = Math.sqrt(8 / Math.PI) * z * (1 + cubic * z * z);
      return Math.min(0, logOdds) - Math.log1p(Math.exp(-Math.abs(logOdds)));
    }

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
      return Math.exp(logTail(s - model.mean()));
    }

    @Override
    public double upper(double s) {
      return Math.exp(logTail(model.mean() - s));
    }

    @Override
    public double mass(double s) {
      return lower(s) - lower(s - model.latticeStep());
    }
  }

  @Override
  protected DistributionApproximation<Options> approximation() {
    return new Sound();
  }

  @Override
  protected List<Supplier<Options>> badOptions() {
    return List.of(() -> new Options(-1));
  }

  private static void assertFails(
      Consumer<ApproximationContract<Options>> check,
      String message,
      Function<NullModel, NullDistribution> broken) {
    ApproximationContract<Options> contract =
        new ApproximationContract<>() {
          @Override
          protected DistributionApproximation<Options> approximation() {
            return new Sound() {
              @Override
              public NullDistribution approximate(NullModel model, Options options) {
                return broken.apply(model);
              }
            };
          }

          @Override
          protected List<Supplier<Options>> badOptions() {
            return List.of(() -> new Options(Double.NaN));
          }
        };
    assertThatThrownBy(() -> check.accept(contract))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void catchesAnOptionThatSlipsThrough() {
    assertFails(
        ApproximationContract::rejectsBadOptions, "Options[cubic=NaN] was accepted", Curve::new);
  }

  @Test
  void catchesSwappedTails() {
    assertFails(
        ApproximationContract::tailsAreConsistent,
        "upper must fall",
        model ->
            new Curve(model) {
              @Override
              public double upper(double s) {
                return lower(s);
              }
            });
  }

  @Test
  void catchesDecimalLogarithms() {
    assertFails(
        ApproximationContract::logarithmsMatchProbabilities,
        "logLower(",
        model ->
            new Curve(model) {
              @Override
              public double logLower(double s) {
                return super.logLower(s) / Math.log(10);
              }
            });
  }

  @Test
  void catchesAnUpperTailByComplement() {
    assertFails(
        ApproximationContract::farTailsKeepTheirDigits,
        "not as 1 minus the other",
        model ->
            new Curve(model) {
              @Override
              public double upper(double s) {
                return 1 - lower(s - model.latticeStep());
              }
            });
  }

  @Test
  void catchesLogarithmsThatUnderflow() {
    assertFails(
        ApproximationContract::farTailsKeepTheirDigits,
        "Override logLower and logUpper",
        model ->
            new Curve(model) {
              @Override
              public double logUpper(double s) {
                return Math.log(upper(s));
              }
            });
  }

  @Test
  void catchesAMassThatIgnoresTheLattice() {
    assertFails(
        ApproximationContract::isCloseToTheExactDistribution,
        "The masses add up to",
        model ->
            new Curve(model) {
              @Override
              public double mass(double s) {
                return super.mass(s) / model.latticeStep();
              }
            });
  }

  @Test
  void catchesACurveThatIsNotTheLimit() {
    assertFails(
        ApproximationContract::convergesAsSamplesGrow,
        "It should at least halve",
        model -> new Curve(model, 0));
    assertFails(
        ApproximationContract::isCloseToTheExactDistribution,
        "A tail is off by 0.01",
        model -> new Curve(model, 0));
  }

  @Test
  void catchesHiddenState() {
    AtomicInteger calls = new AtomicInteger();
    assertFails(
        ApproximationContract::answersDoNotDependOnOrderOrThread,
        "keep no state",
        model -> new Curve(model, 0.04 + 1e-6 * calls.incrementAndGet()));
  }

  @Test
  void catchesARefusalWithoutAReason() {
    assertFails(
        ApproximationContract::tailsAreConsistent,
        "needs a message",
        model -> {
          throw new UnsupportedModelException("");
        });
  }
}
