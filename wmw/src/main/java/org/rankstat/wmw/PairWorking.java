package org.rankstat.wmw;

import static org.rankstat.api.Explanation.cell;

import java.math.BigInteger;
import java.util.List;
import org.rankstat.api.Alternative;
import org.rankstat.api.Explanation;
import org.rankstat.api.TieGroups;

/** The test worked out in the scheme of Van Eeden and Rümke (1958), on their scale W = 2U. */
final class PairWorking {
  private PairWorking() {}

  static Explanation of(TieGroups samples, Alternative alternative) {
    BigInteger w = BigInteger.ZERO;
    BigInteger cubes = BigInteger.ZERO;
    long[] contributions = new long[samples.size()];
    long smallerY = 0;
    for (int group = 0; group < samples.size(); group++) {
      contributions[group] = 2 * smallerY + samples.yCount(group);
      smallerY += samples.yCount(group);
      w = w.add(product(contributions[group], samples.xCount(group)));
      cubes = cubes.add(cube(samples.count(group)));
    }
    BigInteger mean = product(samples.m(), samples.n());
    double total = (double) samples.total();
    double variance =
        mean.multiply(cube(samples.total()).subtract(cubes)).doubleValue()
            / (3 * total * (total - 1));
    Explanation working =
        table(samples, contributions, w, cubes)
            .withStep("W", "2 (pairs with x > y) + (pairs with x = y)", w.doubleValue())
            .withStep("U", "W / 2", w.doubleValue() / 2)
            .withStep("D", "sum of t^3", cubes.doubleValue())
            .withStep("mean", "mn", mean.doubleValue())
            .withStep("variance", "mn (N^3 - D) / (3N (N - 1))", variance);
    return variance == 0
        ? working
        : withDeviate(working, w.subtract(mean).doubleValue(), Math.sqrt(variance), alternative);
  }

  private static Explanation table(
      TieGroups samples, long[] contributions, BigInteger w, BigInteger cubes) {
    return Explanation.of(
        List.of("x", "y", "contribution to W", "tie size t", "t^3"),
        samples.size(),
        group ->
            List.of(
                cell(samples.value(group), samples.xCount(group)),
                cell(samples.value(group), samples.yCount(group)),
                cell((double) contributions[group], samples.xCount(group)),
                Long.toString(samples.count(group)),
                cube(samples.count(group)).toString()),
        List.of(
            "m = " + samples.m(),
            "n = " + samples.n(),
            "W = " + w,
            "N = " + samples.total(),
            "D = " + cubes));
  }

  private static Explanation withDeviate(
      Explanation working, double deviation, double sd, Alternative alternative) {
    Explanation withSd = working.withStep("sd", "sqrt(variance)", sd);
    return switch (alternative) {
      case TWO_SIDED ->
          withSd.withStep(
              "deviate", "max(0, |W - mean| - 1) / sd", Math.max(0, Math.abs(deviation) - 1) / sd);
      case LESS -> withSd.withStep("deviate", "(W - mean + 1) / sd", (deviation + 1) / sd);
      case GREATER -> withSd.withStep("deviate", "(W - mean - 1) / sd", (deviation - 1) / sd);
    };
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }

  private static BigInteger cube(long count) {
    return BigInteger.valueOf(count).pow(3);
  }
}
