package org.rankstat.core.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each regime, forced, against big-integer counting: its error must be within the bound it claims.
 */
class RegimesTest {
  /** Moves one score a seventh or two off the lattice, as averaging over a tie does. */
  private static Urn withOddGroup(Urn urn, SplittableRandom random) {
    long[] scores = Arrays.stream(urn.scores).map(score -> 7 * score).toArray();
    scores[scores.length / 2] += scores.length > 1 ? random.nextInt(1, 3) : 0;
    return new Urn(scores, urn.counts, urn.draws);
  }

  @ParameterizedTest
  @EnumSource(TiePattern.class)
  void everyRegimeKeepsItsErrorBound(TiePattern pattern) {
    SplittableRandom random = new SplittableRandom(pattern.name().hashCode());
    int[][] sizes = {{90, 45}, {70, 23}, {300, 4}, {20, 9}};
    for (int[] size : sizes) {
      Urn urn = pattern.urn(size[0], size[1], size[0] < 90 && random.nextBoolean(), random);
      if (size[0] == 70) {
        urn = withOddGroup(urn, random);
      }
      if (urn.range() < 2) {
        continue;
      }
      BigCounts counts = new BigCounts(urn);
      double mean = urn.mean().doubleValue();
      for (double share : new double[] {0, 0.02, 0.3, 0.7}) {
        long excess = (long) (share * mean);
        Tilt tilt = Tilt.toward(urn, urn.variance(), Math.min((double) excess + 0.5, 0.8 * mean));
        Goal goal = Goal.of(tilt, excess, excess, 1e-11);
        FrequencyGrid grid = new FrequencyGrid(tilt, goal);
        List<Regime> regimes =
            new ArrayList<>(List.of(new TiltedCounting(tilt, goal), new TiedInversion(tilt, grid)));
        if (FewDrawsInversion.mayApply(tilt)) {
          regimes.add(new FewDrawsInversion(tilt, grid));
        }
        if (FewLevelsCounting.mayApply(tilt)) {
          regimes.add(new FewLevelsCounting(tilt, goal));
        }
        OddGroup.of(urn)
            .filter(odd -> CoarseInversion.mayApply(tilt, odd))
            .ifPresent(odd -> regimes.add(new CoarseInversion(tilt, odd, goal)));
        if (urn.total <= 20) {
          regimes.add(new Enumeration(urn));
        }
        if (urn.isConsecutive()) {
          UntiedTilt law =
              new UntiedTilt(
                  new GaussianBinomial(urn.draws, urn.total - urn.draws), (double) excess + 0.5);
          regimes.add(
              new UntiedInversion(
                  law, new FrequencyGrid(law, Goal.of(law, excess, excess, 1e-11))));
        }
        for (Regime regime : regimes) {
          if (regime.cost() < Work.LIMIT) {
            Probability tail = regime.solve(new Work(Work.LIMIT)).atMost(excess);
            String place =
                regime.getClass().getSimpleName() + " " + Arrays.toString(size) + " at " + excess;
            assertThat(tail.error()).as(place).isLessThan(1e-9);
            assertThat(tail.log())
                .as(place)
                .isCloseTo(counts.logAtMost(excess), within(tail.error() + 1e-13));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = TiePattern.class,
      names = {"UNTIED", "ROUNDED", "TWO_CLUSTERS"})
  void mixingOverAnOddGroupMatchesCounting(TiePattern pattern) {
    SplittableRandom random = new SplittableRandom(3);
    Urn urn = withOddGroup(pattern.urn(60, 6, false, random), random);
    BigCounts counts = new BigCounts(urn);
    OddGroup odd = OddGroup.of(urn).orElseThrow();
    for (int x = 0; x < counts.range(); x += 1 + x / 3) {
      Solution mixture = OddGroupMixture.solve(urn, odd, x, WorkBudget.UNLIMITED).orElseThrow();
      assertThat(mixture.atMost(x).log()).isCloseTo(counts.logAtMost(x), within(1e-11));
    }
  }

  /** All but 3 in 10¹⁴ of the samples up to this sum have just this sum. */
  @Test
  void aLumpKeepsItsMassWhereTheTailBeforeItIsLostInTheError() {
    Urn urn =
        new Urn(new long[] {0, 5, 7}, new long[] {1, 100_000_000_000_000L, 10_000_000_000_000L}, 3);
    long lump = 15 - urn.minSum();
    Tilt tilt = Tilt.toward(urn, urn.variance(), (double) lump + 0.25);
    Solution solution =
        new TiltedCounting(tilt, Goal.of(tilt, lump, lump, 1e-10)).solve(new Work(Work.LIMIT));
    assertThat(solution.logMass(lump)).isCloseTo(new BigCounts(urn).logMass(lump), within(1e-9));
  }

  /** The planner tries a regime again after it gave way, wherever in its work that happened. */
  @ParameterizedTest
  @CsvSource({"ROUNDED, 90, 45", "FEW_LEVELS, 120, 60", "UNTIED, 200, 14"})
  void aRegimeThatGaveWayIsRightWhenTriedAgain(TiePattern pattern, int total, int draws) {
    Urn urn = pattern.urn(total, draws, false, new SplittableRandom(5));
    long excess = (long) (0.6 * urn.mean().doubleValue());
    double expected = new BigCounts(urn).logAtMost(excess);
    Tilt tilt = Tilt.toward(urn, urn.variance(), (double) excess + 0.5);
    Goal goal = Goal.of(tilt, excess, excess, 1e-11);
    FrequencyGrid grid = new FrequencyGrid(tilt, goal);
    for (double limit = 1e3; limit < 2e6; limit *= 3) {
      List<Regime> regimes =
          new ArrayList<>(List.of(new TiedInversion(tilt, grid), new TiltedCounting(tilt, goal)));
      if (draws < 20) {
        regimes.add(new FewDrawsInversion(tilt, grid));
      }
      for (Regime regime : regimes) {
        Solution solution;
        try {
          solution = regime.solve(new Work(limit));
        } catch (Work.Declined gaveWay) {
          solution = regime.solve(new Work(Work.LIMIT));
        }
        assertThat(solution.atMost(excess).log())
            .as("%s after %s", regime.getClass().getSimpleName(), limit)
            .isCloseTo(expected, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(TiePattern.class)
  void plannedTailsAndMassesMatchCounting(TiePattern pattern) {
    SplittableRandom random = new SplittableRandom(7 + pattern.name().hashCode());
    for (int total : new int[] {2, 3, 7, 16, 45, 80}) {
      Urn urn = pattern.urn(total, random.nextInt(1, total), random.nextBoolean(), random);
      BigCounts counts = new BigCounts(urn);
      ExactTails tails = ExactTails.of(urn, WorkBudget.UNLIMITED);
      WholeDistribution whole = tails.whole();
      assertThat(whole.size()).isEqualTo(counts.range() + 1);
      for (int trial = 0; trial < 25; trial++) {
        int x = trial == 0 ? 0 : trial == 1 ? counts.range() : random.nextInt(counts.range() + 1);
        assertThat(new double[] {tails.atMost(x).log(), whole.logLower(x)})
            .containsOnly(new double[] {counts.logAtMost(x)}, within(1e-9));
        assertThat(new double[] {tails.atLeast(x).log(), whole.logUpper(x)})
            .containsOnly(new double[] {counts.logAtLeast(x)}, within(1e-9));
        double smallerTail = Math.exp(Math.min(counts.logAtMost(x), counts.logAtLeast(x)));
        assertThat(new double[] {Math.exp(tails.logMass(x)), Math.exp(whole.logMass(x))})
            .containsOnly(new double[] {Math.exp(counts.logMass(x))}, within(1e-9 * smallerTail));
      }
    }
  }
}
