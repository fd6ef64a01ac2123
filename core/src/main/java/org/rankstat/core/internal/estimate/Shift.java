package org.rankstat.core.internal.estimate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.TieGroups;
import org.rankstat.core.internal.pooling.Tally;
import org.rankstat.core.internal.support.Decimals;

/** An amount subtracted from x. A pair crosses at its difference x − y. */
final class Shift implements Parameter {
  private final FiniteRange finite;
  private final Block block;

  /** Short decimals become whole numbers, so that equal differences are equal keys; else 0. */
  private final double power;

  private final DD balance;

  Shift(TieGroups samples) {
    finite = FiniteRange.of(samples);
    Tally x = Tally.of(samples, finite.from(), finite.to(), true);
    Tally y = Tally.of(samples, finite.from(), finite.to(), false);
    power = Decimals.commonPower(samples, 0);
    block = Block.differences(x, y, value -> power == 0 ? value : Math.rint(value * power));
    // Before any crossing, y is larger only where it is +∞ or x is −∞; equal infinities tie.
    long lowX = finite.from() == 0 ? 0 : samples.xCount(0);
    long lowY = finite.from() == 0 ? 0 : samples.yCount(0);
    long highX = samples.m() - lowX - x.total();
    long highY = samples.n() - lowY - y.total();
    long xLarger = (highX + x.total()) * (lowY + y.total());
    long yLarger = highY * (lowX + x.total()) + y.total() * lowX;
    balance = DD.of(xLarger - yLarger).multiply(0.5);
  }

  @Override
  public String word() {
    return "shift";
  }

  @Override
  public double lowest() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public List<Block> blocks() {
    return List.of(block);
  }

  @Override
  public TieGroups arranged(Gap gap) {
    TieGroups.Builder groups = finite.open(block.size());
    block.arrange(gap, groups, 0);
    return finite.close(groups);
  }

  @Override
  public DD balance(NullTests tests) {
    return balance;
  }

  @Override
  public double at(double crossing) {
    if (power != 0) {
      return crossing / power;
    }
    double[] pair = block.valuesAt(crossing);
    return Decimals.subtract(pair[0], pair[1]);
  }

  @Override
  public double between(double lower, double upper) {
    return Decimals.midpoint(lower, upper);
  }

  @Override
  public Optional<String> otherLimit() {
    return finite.to() - finite.from() < finite.samples().size()
        ? Optional.of("have too many infinite values")
        : Optional.empty();
  }

  @Override
  public String whyUnbalanced() {
    return "so many values are infinite that no finite shift aligns the samples.";
  }
}
