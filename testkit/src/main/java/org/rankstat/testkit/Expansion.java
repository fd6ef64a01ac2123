package org.rankstat.testkit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rankstat.api.GeneratingFunction;
import org.rankstat.api.Scores;

/** Multiplies out a generating function into the score sums that it counts, in ascending order. */
final class Expansion {
  /** Far more than small samples can need, and little enough to hold. */
  private static final int LIMIT = 1_000_000;

  private Expansion() {}

  static double[] sums(GeneratingFunction function, long m, long n) {
    String name = "generatingFunction(" + m + ", " + n + ")";
    return function instanceof GeneratingFunction.Product product
        ? ofProduct(product.scores(), m, m + n, name)
        : ofQuotient((GeneratingFunction.Quotient) function, name);
  }

  private static double[] ofProduct(Scores scores, long m, long total, String name) {
    long held = IntStream.range(0, scores.size()).mapToLong(scores::count).sum();
    Expect.that(
        held == total, "%s has %d scores, but there are %d observations.", name, held, total);
    double[] pooled =
        IntStream.range(0, scores.size())
            .flatMap(i -> LongStream.range(0, scores.count(i)).mapToInt(copy -> i))
            .mapToDouble(scores::score)
            .toArray();
    return Enumeration.sums(pooled, m);
  }

  private static double[] ofQuotient(GeneratingFunction.Quotient quotient, String name) {
    long above = IntStream.range(0, quotient.size()).mapToLong(quotient::numerator).sum();
    long below = IntStream.range(0, quotient.size()).mapToLong(quotient::denominator).sum();
    Expect.that(
        below <= above && above < LIMIT,
        "%s has degree %d above and %d below, so it cannot count these samples.",
        name,
        above,
        below);
    BigInteger[] counts = new BigInteger[(int) above + 1];
    Arrays.fill(counts, BigInteger.ZERO);
    counts[0] = BigInteger.ONE;
    for (int factor = 0; factor < quotient.size(); factor++) {
      int a = (int) quotient.numerator(factor);
      int b = (int) quotient.denominator(factor);
      for (int power = counts.length - 1; power >= a; power--) {
        counts[power] = counts[power].subtract(counts[power - a]);
      }
      for (int power = b; power < counts.length; power++) {
        counts[power] = counts[power].add(counts[power - b]);
      }
    }
    for (int power = 0; power < counts.length; power++) {
      long most = power <= above - below ? LIMIT : 0;
      Expect.that(
          counts[power].signum() >= 0 && counts[power].compareTo(BigInteger.valueOf(most)) <= 0,
          "%s is not a polynomial of counts: as a series it has %s at power %d.",
          name,
          counts[power],
          power);
    }
    return IntStream.range(0, counts.length)
        .flatMap(power -> IntStream.range(0, counts[power].intValue()).map(copy -> power))
        .mapToDouble(power -> quotient.offset() + power)
        .toArray();
  }
}
