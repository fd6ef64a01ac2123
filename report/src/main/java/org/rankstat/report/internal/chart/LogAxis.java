package org.rankstat.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.rankstat.report.internal.text.Typeset;

/** A logarithmic scale. Its values are decimal logarithms, so it reaches below 1e-308. */
public record LogAxis(String title, Range range) implements Axis {
  /** The leading digits of ticks, from dense to sparse. */
  private static final int[][] SUBDIVISIONS = {{1, 2, 3, 4, 5, 7}, {1, 2, 5}, {1, 3}, {1}};

  /** An axis that shows a range of logarithms with a little room at both ends. */
  public static LogAxis over(String title, Range logarithms) {
    return new LogAxis(title, logarithms.padded(0.025));
  }

  @Override
  public double position(double value) {
    return range.fraction(value);
  }

  @Override
  public List<Tick> ticks(int wanted) {
    double decades = range.high() - range.low();
    if (decades < 0.5 && range.magnitude() < 300) {
      return evenTicks(wanted);
    }
    if (decades < 2 || (range.low() > -5 && range.high() < 6)) {
      for (int[] digits : SUBDIVISIONS) {
        List<Tick> ticks = decimalTicks(digits);
        if (ticks.size() <= wanted + 2) {
          return ticks;
        }
      }
    }
    return new LinearAxis(title, range, 1)
        .ticks(wanted + 1).stream().map(tick -> powerOfTen(tick.value())).toList();
  }

  private static Tick powerOfTen(double exponent) {
    return exponent == 0 ? new Tick(0, "1") : new Tick(exponent, "10", Typeset.full(exponent));
  }

  private List<Tick> decimalTicks(int[] digits) {
    List<Tick> ticks = new ArrayList<>();
    for (long power = (long) Math.floor(range.low()); power <= (long) range.high(); power++) {
      for (int digit : digits) {
        double value = (double) power + Math.log10(digit);
        if (range.contains(value)) {
          ticks.add(new Tick(value, Typeset.fromLog10(value, 1)));
        }
      }
    }
    return ticks;
  }

  private List<Tick> evenTicks(int wanted) {
    Range plain = new Range(Math.pow(10, range.low()), Math.pow(10, range.high()));
    return new LinearAxis(title, plain, 0)
        .ticks(wanted).stream().map(t -> new Tick(Math.log10(t.value()), t.label())).toList();
  }
}
