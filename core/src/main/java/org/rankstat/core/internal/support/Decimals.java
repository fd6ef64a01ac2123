package org.rankstat.core.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.rankstat.api.TieGroups;

/** Arithmetic on doubles read as the decimals that people typed: 0.4 − 0.1 is 0.3. */
public final class Decimals {
  /** Every decimal of so many digits has a double of its own. */
  private static final int SAFE_DIGITS = 15;

  private static final double SAFE_WHOLE = 1e15;

  /** The powers of ten that doubles hold exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  private static final MathContext SAFE = new MathContext(SAFE_DIGITS);

  private Decimals() {}

  /** a − b. */
  public static double subtract(double a, double b) {
    if (!Double.isFinite(a) || !Double.isFinite(b) || b == 0) {
      return a - b;
    }
    int places = places(Math.max(Math.abs(a), Math.abs(b)), SAFE_DIGITS);
    if (places >= 0 && places < POWERS.length) {
      double power = POWERS[places];
      if (isWhole(a, power) && isWhole(b, power)) {
        return (Math.rint(a * power) - Math.rint(b * power)) / power;
      }
    }
    return decimal(a).subtract(decimal(b)).doubleValue();
  }

  /**
   * a − b for a pair of measurements, 0 where they are equal. A computed value has all the digits
   * of a double and no shorter decimal behind it, so it is subtracted as it is.
   */
  public static double difference(double a, double b) {
    double size = Math.max(Math.abs(a), Math.abs(b));
    if (a == b || b == 0 || !(size > 1e-8 && size < SAFE_WHOLE)) {
      return a == b ? 0 : subtract(a, b);
    }
    double power = POWERS[Math.max(0, Math.min(POWERS.length - 1, places(size, SAFE_DIGITS)))];
    return isWhole(a, power) && isWhole(b, power)
        ? (Math.rint(a * power) - Math.rint(b * power)) / power
        : a - b;
  }

  /** (a + b) / 2. */
  public static double midpoint(double a, double b) {
    if (a == b) {
      return a;
    }
    return Double.isFinite(a) && Double.isFinite(b)
        ? decimal(a).add(decimal(b)).multiply(BigDecimal.valueOf(5, 1)).doubleValue()
        : a + b;
  }

  /** The value rounded to so many significant digits; a half goes to the even digit. */
  public static double round(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value;
    }
    int places = places(Math.abs(value), digits);
    if (digits <= 12 && places >= 0 && places < POWERS.length) {
      double scaled = value * POWERS[places];
      double whole = Math.rint(scaled);
      // Twelve digits leave three more, which tell a near half from a true one.
      if (Math.abs(scaled - whole) < 0.499) {
        return whole / POWERS[places];
      }
    }
    double rounded =
        decimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)).doubleValue();
    return Double.isFinite(rounded) ? rounded : value;
  }

  /** The value rounded to so many decimal places; a half goes to the even digit. */
  public static double roundToPlaces(double value, int places) {
    if (!Double.isFinite(value)) {
      return value;
    }
    if (places >= 0 && places < POWERS.length && Math.abs(value * POWERS[places]) < 1e12) {
      double whole = Math.rint(value * POWERS[places]);
      if (Math.abs(value * POWERS[places] - whole) < 0.499) {
        return whole / POWERS[places] + 0.0;
      }
    }
    double rounded = decimal(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
    return Double.isFinite(rounded) ? rounded : value;
  }

  /**
   * The smallest power of ten that turns all finite values of the samples, and one more, into whole
   * numbers of at most 15 digits, or 0 if none does.
   */
  public static double commonPower(TieGroups samples, double another) {
    return commonPower(samples.size() + 1, i -> i < samples.size() ? samples.value(i) : another);
  }

  /** The same for so many values. */
  public static double commonPower(int size, IntToDoubleFunction values) {
    int places = 0;
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double value = values.applyAsDouble(i);
      if (Double.isFinite(value)) {
        largest = Math.max(largest, Math.abs(value));
        while (places < POWERS.length && !isWhole(value, POWERS[places])) {
          places++;
        }
        if (places == POWERS.length || largest * POWERS[places] >= SAFE_WHOLE) {
          return 0;
        }
      }
    }
    return POWERS[places];
  }

  private static boolean isWhole(double value, double power) {
    return Math.rint(value * power) / power == value;
  }

  /** The decimal places at which a magnitude has so many significant digits. */
  private static int places(double magnitude, int digits) {
    return digits - 1 - (int) Math.floor(Math.log10(magnitude));
  }

  /** Before Java 19, a double's text can be longer than needed: 2e23 has 17 digits. */
  private static BigDecimal decimal(double value) {
    BigDecimal printed = BigDecimal.valueOf(value);
    BigDecimal shorter = printed.round(SAFE);
    return shorter.doubleValue() == value ? shorter : printed;
  }
}
