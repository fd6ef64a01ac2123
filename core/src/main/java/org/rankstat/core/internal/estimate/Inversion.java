package org.rankstat.core.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.Estimator;
import org.rankstat.api.Explanation;
import org.rankstat.api.InputException;
import org.rankstat.api.TieGroups;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.internal.estimate.IntervalEnd.Bound;
import org.rankstat.core.internal.scoring.ScoredSamples;

/**
 * Estimates a parameter by the value that brings the score sum to its mean, and bounds it by the
 * values that the test does not reject. Serves one estimate.
 *
 * @param largeSample whether an approximation was asked for, so that no exact interval is wanted
 */
public record Inversion(
    TieGroups samples,
    Alternative alternative,
    double confidence,
    boolean largeSample,
    NullTests tests)
    implements Estimator.Request {
  /** Counts of pairs, and their sums, must fit in a long. */
  private static final double MAX_PAIRS = 0x1p61;

  @Override
  public Estimate invertShift(String name) {
    requireScores("its rank", 1, 2, 3, 4, 5);
    return invert(name, new Shift(samples));
  }

  @Override
  public Estimate invertScale(String name) {
    requireScores("its rank from the nearer end", 1, 2, 3, 2, 1);
    return invert(name, new ScaleRatio(samples));
  }

  /** With other scores, a crossing would not move the score sum by one. */
  private void requireScores(String rule, double... expected) {
    TieGroups.Builder ranks = TieGroups.builder(expected.length);
    for (int rank = 0; rank < expected.length; rank++) {
      ranks.add(rank, rank % 2, 1 - rank % 2);
    }
    ScoredSamples scored = tests.model(ranks.build()).samples();
    double[] scores = new double[expected.length];
    Arrays.setAll(scores, scored::score);
    if (!Arrays.equals(scores, expected)) {
      throw new InputException("this inversion needs a test that scores a value by " + rule + ".");
    }
  }

  private Estimate invert(String name, Parameter parameter) {
    if ((double) samples.m() * (double) samples.n() > MAX_PAIRS) {
      throw new InputException("the samples make more than 2.3e18 pairs, which is the limit.");
    }
    Crossings crossings = new Crossings(parameter.blocks());
    double value = pointEstimate(parameter, crossings);
    double level = (1 - confidence) / (alternative == Alternative.TWO_SIDED ? 2 : 1);
    List<IntervalEnd> ends =
        List.of(
            new IntervalEnd(parameter, crossings, tests, true, level),
            new IntervalEnd(parameter, crossings, tests, false, level));
    if (largeSample) {
      return estimate(name, value, parameter, ends, false).approximate();
    }
    return exactEstimate(name, value, parameter, ends)
        .orElseGet(
            () ->
                estimate(name, value, parameter, ends, false)
                    .approximate()
                    .withWarning(
                        "An exact interval is out of reach for these samples, so the interval"
                            + " is the large-sample one."));
  }

  private double pointEstimate(Parameter parameter, Crossings crossings) {
    DD balance = parameter.balance(tests);
    long rank = balance.ceil().longValue();
    long next = balance.floor().longValue() + 1;
    if (rank < 1 || next > crossings.pairs()) {
      throw new InputException(parameter.whyUnbalanced());
    }
    double lower = crossings.select(rank).crossing();
    double upper = crossings.select(next).crossing();
    double value =
        lower == upper
            ? parameter.at(lower)
            : parameter.between(parameter.at(lower), parameter.at(upper));
    if (!Double.isFinite(value) || value == parameter.lowest()) {
      throw new InputException("the " + parameter.word() + " is beyond the range of a double.");
    }
    return value;
  }

  private Optional<Estimate> exactEstimate(
      String name, double value, Parameter parameter, List<IntervalEnd> ends) {
    try {
      return tests.wasExact()
          ? Optional.of(estimate(name, value, parameter, ends, true))
          : Optional.empty();
    } catch (OutOfReachException tooDear) {
      return Optional.empty();
    }
  }

  private Estimate estimate(
      String name, double value, Parameter parameter, List<IntervalEnd> ends, boolean exact) {
    boolean wantsLower = alternative != Alternative.LESS;
    boolean wantsUpper = alternative != Alternative.GREATER;
    Optional<Bound> lower = wantsLower ? bound(ends.get(0), exact) : Optional.empty();
    Optional<Bound> upper = wantsUpper ? bound(ends.get(1), exact) : Optional.empty();
    double size = lower.map(Bound::size).orElse(0.0) + upper.map(Bound::size).orElse(0.0);
    Estimate estimate =
        Estimate.of(
            name,
            value,
            lower.map(ends.get(0)::value).orElse(parameter.lowest()),
            upper.map(ends.get(1)::value).orElse(Double.POSITIVE_INFINITY),
            // The sizes are within their levels, so only rounding could take this below the level.
            Math.max(confidence, 1 - size));
    if (estimate.lower() == estimate.upper()) {
      return estimate.withWarning(
          "The interval is a single point because the data are coarse: any other "
              + parameter.word()
              + " breaks so many ties that the test rejects it. It does not show a precision finer than that of the data.");
    }
    boolean openBelow = wantsLower && lower.isEmpty();
    boolean openAbove = wantsUpper && upper.isEmpty();
    return openBelow || openAbove
        ? estimate.withWarning(whyUnbounded(parameter, openBelow, openAbove))
        : estimate;
  }

  private static Optional<Bound> bound(IntervalEnd end, boolean exact) {
    return exact ? end.exact() : end.largeSample();
  }

  private String whyUnbounded(Parameter parameter, boolean below, boolean above) {
    return "The "
        + Explanation.cell(100 * confidence, 1)
        + "% interval is unbounded"
        + (below && above ? "" : below ? " below" : " above")
        + ": the samples ("
        + samples.m()
        + " and "
        + samples.n()
        + " values) are too small"
        + parameter.otherLimit().map(limit -> ", or " + limit + ",").orElse("")
        + " for the test to reject any "
        + parameter.word()
        + (below && above ? ", however extreme" : below ? ", however low" : ", however high")
        + ". Lower the confidence level or add data.";
  }
}
