package org.rankstat.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rankstat.api.Aspect;
import org.rankstat.api.GeneratingFunction;
import org.rankstat.api.Moments;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Scores;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;
import org.rankstat.api.TieRule;
import org.rankstat.core.RankTest;

/** A sound statistic passes the inherited tests; each broken variant of it fails one. */
public class RankStatisticContractTest extends RankStatisticContract {
  public static class RankSum implements RankStatistic {
    @Override
    public String id() {
      return "rank-sum";
    }

    @Override
    public RankScheme rankScheme() {
      return RankScheme.of((rank, total) -> rank);
    }
  }

  @Override
  protected RankStatistic statistic() {
    return new RankSum();
  }

  private static void assertFails(
      Consumer<RankStatisticContract> check, String message, RankStatistic broken) {
    RankStatisticContract contract =
        new RankStatisticContract() {
          @Override
          protected RankStatistic statistic() {
            return broken;
          }
        };
    assertThatThrownBy(() -> check.accept(contract))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  private static RankStatistic scoredBy(RankScheme scheme) {
    return new RankSum() {
      @Override
      public RankScheme rankScheme() {
        return scheme;
      }
    };
  }

  private static RankStatistic generatedBy(GeneratingFunction atTwoAndTwo) {
    return new RankSum() {
      @Override
      public Optional<GeneratingFunction> generatingFunction(long m, long n) {
        return Optional.of(atTwoAndTwo).filter(f -> m == 2 && n == 2);
      }
    };
  }

  @Test
  void catchesABadId() {
    assertFails(
        RankStatisticContract::isWellNamed,
        "\"Rank Sum\" may hold only",
        new RankSum() {
          @Override
          public String id() {
            return "Rank Sum";
          }
        });
  }

  @Test
  void catchesAMissingServiceEntry() {
    assertFails(
        RankStatisticContract::isRegistered,
        "META-INF/services/org.rankstat.api.RankStatistic",
        new RankSum() {});
  }

  @Test
  void catchesAnInfiniteScore() {
    assertFails(
        RankStatisticContract::givesEachGroupOneScoreInANewArray,
        "one finite score each",
        scoredBy(RankScheme.of((rank, total) -> Math.log(rank - 1))));
  }

  /** Each group scores the larger of the numbers of x and of y below it. */
  @Test
  void catchesScoresThatUseTheLabels() {
    RankStatistic labelled =
        scoredBy(
            (groups, rule) ->
                IntStream.range(0, groups.size())
                    .mapToDouble(
                        group ->
                            Math.max(
                                IntStream.range(0, group).mapToLong(groups::xCount).sum(),
                                IntStream.range(0, group).mapToLong(groups::yCount).sum()))
                    .toArray());
    assertFails(RankStatisticContract::scoresIgnoreTheLabels, "PermutationStatistic", labelled);
    for (double[] x : new double[][] {{3, 6, 7, 8}, {11, 12, 13, 14}, {-4, -3, -2, -1}}) {
      assertThatThrownBy(() -> RankTest.of(labelled).test(x, new double[] {1, 2, 4, 5}))
          .hasMessageContaining("PermutationStatistic");
    }
  }

  @Test
  void catchesValuesPassedOffAsRanks() {
    assertFails(
        RankStatisticContract::dependsOnRanksAloneIfItSaysSo,
        "distributionFree() must be false",
        scoredBy(
            (groups, rule) ->
                IntStream.range(0, groups.size()).mapToDouble(groups::value).toArray()));
  }

  @Test
  void catchesAnIgnoredTieRule() {
    RankScheme squares = RankScheme.of((rank, total) -> rank * rank);
    assertFails(
        RankStatisticContract::averageScoresAreTheMeansOfUntiedScores,
        "the means of their ranks' scores are",
        scoredBy((groups, rule) -> squares.scores(groups, TieRule.MID_RANKS)));
  }

  @Test
  void catchesWrongGeneratingFunctions() {
    Consumer<RankStatisticContract> check =
        RankStatisticContract::generatingFunctionMatchesEnumeration;
    long[] below = LongStream.of(1, 2).toArray();

    assertFails(
        check,
        "generatingFunction(2, 2) counts the sums [0.0, 1.0, 2.0, 2.0, 3.0, 4.0], but enumerating the scores gives [3.0, 4.0, 5.0, 5.0, 6.0, 7.0].",
        generatedBy(GeneratingFunction.quotient(0, new long[] {3, 4}, below)));
    assertFails(
        check,
        "not a polynomial of counts",
        generatedBy(GeneratingFunction.quotient(3, new long[] {3, 5}, below)));
    assertFails(
        check,
        "has 2 scores, but there are 4",
        generatedBy(GeneratingFunction.product(Scores.of(new double[] {1, 2}, new long[] {1, 1}))));
  }

  @Test
  void catchesAVarianceThatHoldsForEvenSizesOnly() {
    assertFails(
        RankStatisticContract::momentsMatchEnumeration,
        "moments(1, 2) gives 0.5 as the variance, but enumerating the scores gives 0.666",
        new RankSum() {
          @Override
          public Optional<Moments> moments(long m, long n) {
            long total = m + n;
            return Optional.of(
                Moments.of(
                    (double) (m * (total + 1)) / 2,
                    (double) (m * n * (total + 1 - total % 2)) / 12));
          }
        });
  }

  @Test
  void catchesAWrongDirectionOrAspect() {
    assertFails(
        RankStatisticContract::greaterMeansLargerOrMoreSpreadOut,
        "x is plainly larger",
        new RankSum() {
          @Override
          public Tail greaterTail() {
            return Tail.LOWER;
          }
        });
    assertFails(
        RankStatisticContract::greaterMeansLargerOrMoreSpreadOut,
        "x is plainly more spread out",
        new RankSum() {
          @Override
          public Aspect aspect() {
            return Aspect.SCALE;
          }
        });
  }

  @Test
  void catchesTiesBrokenInFavourOfX() {
    assertFails(
        RankStatisticContract::swappingTheSamplesSwapsTheAlternatives,
        "must treat x and y alike",
        new RankSum() {
          @Override
          public TieGroups prepare(TieGroups samples) {
            TieGroups.Builder apart = TieGroups.builder(0);
            for (int group = 0; group < samples.size(); group++) {
              apart.add(group, 0, samples.yCount(group)).add(group + 0.5, samples.xCount(group), 0);
            }
            return apart.build();
          }
        });
  }

  @Test
  void catchesANegativeCorrection() {
    assertFails(
        RankStatisticContract::hasScalesAndAContinuityCorrection,
        "is -0.5",
        new RankSum() {
          @Override
          public double continuityCorrection(NullModel model) {
            return -0.5;
          }
        });
  }
}
