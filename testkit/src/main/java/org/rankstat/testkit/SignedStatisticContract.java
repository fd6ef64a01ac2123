package org.rankstat.testkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankstat.api.Alternative;
import org.rankstat.api.ScoreFunction;
import org.rankstat.api.SignedStatistic;
import org.rankstat.core.Method;
import org.rankstat.core.PairedTest;
import org.rankstat.core.ZeroRule;

/**
 * Extend this in a JUnit 5 test to check a {@link SignedStatistic}: its scores and their means, its
 * p-values against enumeration under both zero rules, and its direction.
 */
public abstract class SignedStatisticContract {
  /** For subclasses. */
  protected SignedStatisticContract() {}

  /** The statistic under test. */
  protected abstract SignedStatistic statistic();

  @Test
  void isWellNamed() {
    Expect.wellNamed(statistic());
  }

  @Test
  void isRegistered() {
    Expect.registered(statistic(), SignedStatistic.class);
  }

  @Test
  void scoresAreFiniteAndNotNegative() {
    for (int total = 1; total <= 40; total++) {
      for (int twice = 2; twice <= 2 * total; twice++) {
        double score = statistic().scoreFunction().score(twice / 2.0, total);
        Expect.that(
            score >= 0 && Double.isFinite(score),
            "Rank %s of %d scores %s. A score must be finite, and 0 or more.",
            twice / 2.0,
            total,
            score);
      }
    }
  }

  @Test
  void meanScoresAreTheMeansOfScores() {
    ScoreFunction function = statistic().scoreFunction();
    for (int first = 1; first <= 12; first++) {
      for (int count = 1; first + count <= 13; count++) {
        double mean =
            IntStream.range(first, first + count)
                    .mapToDouble(rank -> function.score(rank, 12))
                    .sum()
                / count;
        double given = function.meanScore(first, count, 12);
        Expect.that(
            Expect.isClose(given, mean, 0),
            "meanScore(%d, %d, 12) gives %s, but those ranks' scores have the mean %s.",
            first,
            count,
            given,
            mean);
      }
    }
  }

  @Test
  void exactPValuesMatchEnumerationWithTiesAndZeros() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 60; i++) {
      int reach = 2 + i * i / 30;
      double[] differences = random.ints(1 + i % 11, -reach, reach + 2).asDoubleStream().toArray();
      for (ZeroRule rule : ZeroRule.values()) {
        double p = greater(differences, rule);
        double listed = listedUpperTail(differences, rule);
        Expect.that(
            Expect.isClose(p, listed, 0),
            "The exact p-value (GREATER, %s) of the differences %s is %s, but enumerating the signs gives %s. Keep no state.",
            rule,
            Arrays.toString(differences),
            p,
            listed);
      }
    }
  }

  @Test
  void positiveDifferencesAreEvidence() {
    double p = greater(IntStream.rangeClosed(1, 20).asDoubleStream().toArray(), ZeroRule.DROP);
    Expect.that(p < 0.25, "Twenty positive differences give p = %s. Nearly all ranks score 0.", p);
  }

  private double greater(double[] differences, ZeroRule rule) {
    return PairedTest.of(statistic())
        .withMethod(Method.exact())
        .withAlternative(Alternative.GREATER)
        .withZeros(rule)
        .test(differences)
        .p();
  }

  private double listedUpperTail(double[] differences, ZeroRule rule) {
    double[] ranked =
        Arrays.stream(differences).filter(d -> d != 0 || rule == ZeroRule.PRATT).toArray();
    double[] scores =
        Arrays.stream(ranked)
            .map(
                d ->
                    d == 0
                        ? 0
                        : statistic().scoreFunction().score(midRank(d, ranked), ranked.length))
            .toArray();
    double observed =
        IntStream.range(0, ranked.length).mapToDouble(i -> ranked[i] > 0 ? scores[i] : 0).sum();
    long reaching =
        IntStream.rangeClosed(0, scores.length)
            .mapToObj(size -> Enumeration.sums(scores, size))
            .flatMapToDouble(Arrays::stream)
            .filter(sum -> sum >= observed * (1 - 1e-12))
            .count();
    return (double) reaching / (1 << scores.length);
  }

  private static double midRank(double difference, double[] all) {
    return 0.5
        + Arrays.stream(all)
            .map(other -> (1 + Math.signum(Math.abs(difference) - Math.abs(other))) / 2)
            .sum();
  }
}
