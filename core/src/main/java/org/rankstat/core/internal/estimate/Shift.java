package org.rankstat.core.internal.estimate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.rankstat.api.TieGroups;
import org.rankstat.core.internal.support.Decimals;

/** An amount subtracted from x. A pair crosses at its difference x − y. */
final class Shift extends TwoSampleParameter {
  private final Differences differences;

  /** Short decimals become whole numbers, so that equal differences are equal keys; else 0. */
  private final double power;

  Shift(TieGroups samples, NullTests tests) {
    super(samples, tests);
    power = Decimals.commonPower(samples, 0);
    differences = new Differences(samples, power, 1);
  }

  @Override
  public List<Block> blocks() {
    return List.of(differences.block);
  }

  @Override
  TieGroups arranged(Gap gap) {
    return differences.arranged(gap);
  }

  @Override
  public DD balance() {
    return DD.of(differences.twiceBalance).multiply(0.5);
  }

  @Override
  public double at(double crossing) {
    if (power != 0) {
      return crossing / power;
    }
    double[] pair = differences.block.valuesAt(crossing);
    return Decimals.subtract(pair[0], pair[1]);
  }

  @Override
  public Optional<String> otherLimit() {
    return differences.otherLimit();
  }
}
