package org.rankstat.core.internal.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.internal.Lazy;

/** Picks a tilt and then the cheapest regime that meets the error bound, for one lower tail. */
final class Planner {
  /** Below this much work, counting everything beats planning. */
  private static final double TRIVIAL = 40_000;

  /** Below this much work, a regime is taken without weighing the others. */
  private static final double CHEAP = 300_000;

  /** The shares of R allowed as error: the usual one, then stricter ones where R was overrated. */
  private static final double[] SHARES = {1e-10, 1e-14, 1e-20};

  /** The tilt aims this many standard deviations below the mean at least, to keep β from 0. */
  private static final double CENTRAL_DEPTH = 2.5;

  private final WorkBudget budget;
  private final Lazy<Urn> urn;
  private final @Nullable Lazy<GaussianBinomial> untied;
  private final long m;
  private final long n;
  private final double mean;
  private final double variance;
  private final Lazy<Optional<Solution>> counted = new Lazy<>(this::countAll);
  private final Lazy<Optional<OddGroup>> oddGroup;
  private final Lazy<Aim> centralAim = new Lazy<>(this::centralAim);
  private final Lazy<Optional<Solution>> central = new Lazy<>(this::solveCentre);

  /** A place to tilt toward, with the tilts of both models, each made if needed. */
  private final class Aim {
    final double excess;
    final Lazy<Tilt> general;
    final Lazy<TiltedLaw> law;

    Aim(double excess) {
      this.excess = excess;
      general = new Lazy<>(() -> Tilt.toward(urn.get(), variance, excess));
      law = new Lazy<>(() -> untied == null ? general.get() : new UntiedTilt(untied.get(), excess));
    }

    /** The lowest excess that this tilt serves well. */
    double lowest() {
      return excess - Math.min(excess / 2, Math.sqrt(law.get().variance()));
    }
  }

  /** The planner of an urn that draws at most half. */
  Planner(Urn urn, WorkBudget budget) {
    this.budget = budget;
    this.urn = new Lazy<>(() -> urn);
    untied = null;
    oddGroup = new Lazy<>(() -> OddGroup.of(urn));
    m = urn.draws;
    n = urn.total - urn.draws;
    mean = urn.mean().doubleValue();
    variance = urn.variance();
  }

  /** The planner of m ≤ n consecutive scores. */
  Planner(long m, long n, WorkBudget budget) {
    this.budget = budget;
    urn = new Lazy<>(() -> Urn.consecutive(m, n));
    untied = new Lazy<>(() -> new GaussianBinomial(m, n));
    oddGroup = new Lazy<>(Optional::empty);
    this.m = m;
    this.n = n;
    mean = (double) m * (double) n / 2;
    variance = mean * (double) (m + n + 1) / 6;
  }

  double mean() {
    return mean;
  }

  /** A solution with its value at the excess that it was made for. */
  record Answer(Solution solution, Probability tail) {}

  /** An answer that is exact at this excess, if one is in reach. It depends on nothing else. */
  Optional<Answer> solve(long excess) {
    Optional<Answer> answer = counted.get().flatMap(solution -> checked(solution, excess));
    if (answer.isEmpty() && untied == null) {
      answer =
          NearMinimum.solve(urn.get(), excess, budget)
              .flatMap(solution -> checked(solution, excess));
    }
    if (answer.isPresent()) {
      return answer;
    }
    double x = (double) excess;
    boolean nearCentre = x >= mean - (CENTRAL_DEPTH + 1) * Math.sqrt(variance);
    if (nearCentre && x >= centralAim.get().lowest() && x <= mean && oddGroup.get().isEmpty()) {
      answer = central.get().flatMap(solution -> checked(solution, excess));
      if (central.get().isEmpty()) {
        return answer; // the same work would be declined again
      }
    }
    if (answer.isPresent()) {
      return answer;
    }
    Aim aim =
        nearCentre && x + 0.5 >= centralAim.get().excess ? centralAim.get() : new Aim(x + 0.5);
    return attempt(aim, excess, excess, SHARES, true, solution -> checked(solution, excess))
        .or(
            () ->
                oddGroup
                    .get()
                    .flatMap(odd -> OddGroupMixture.solve(urn.get(), odd, excess, budget))
                    .flatMap(solution -> checked(solution, excess)));
  }

  /** A tabulated window that is exact at {@code from} and, with luck, well past it. */
  Optional<Solution> sweepFrom(long from) {
    double start = Math.min((double) from + 0.5, centralAim.get().excess);
    double stride = 2 * Math.sqrt(new Aim(start).law.get().variance());
    for (double ahead : new double[] {stride, 0}) {
      Aim aim =
          start + ahead >= centralAim.get().excess ? centralAim.get() : new Aim(start + ahead);
      long to = Math.max(from, (long) Math.min(mean, aim.excess + 1.25 * stride));
      Optional<Solution> sweep =
          attempt(
              aim,
              from,
              to,
              new double[] {1e-13},
              false,
              solution -> checked(solution, from).map(exact -> ((Window) solution).tabulated()));
      if (sweep.isPresent()) {
        return sweep;
      }
    }
    return Optional.empty();
  }

  private static Optional<Answer> checked(Solution solution, long excess) {
    Probability tail = solution.atMost(excess);
    return tail.isExact() ? Optional.of(new Answer(solution, tail)) : Optional.empty();
  }

  private Optional<Solution> countAll() {
    if (m == 1) {
      return Optional.of(PlainCounting.singleDraw(urn.get()));
    }
    if (untied != null) {
      return QuotientCounting.cost(m, n, m * n / 2) < 10 * TRIVIAL
          ? Optional.of(new QuotientCounting(m, n, m * n / 2))
          : Optional.empty();
    }
    return PlainCounting.cost(urn.get()) / 8 < TRIVIAL
        ? Optional.of(PlainCounting.tails(urn.get()))
        : Optional.empty();
  }

  /**
   * A skewed distribution gets a gentler tilt, since a strong one would leave its centre unlikely.
   */
  private Aim centralAim() {
    for (double depth = Math.min(CENTRAL_DEPTH * Math.sqrt(variance), 0.9 * mean); ; depth /= 2) {
      Aim aim = new Aim(mean - depth);
      TiltedLaw law = aim.law.get();
      double logLoss = law.logPrefactor((long) mean) + Math.log(law.countChance());
      if (logLoss < 5 || depth < 1e-9 * mean) {
        return aim;
      }
    }
  }

  /** One solution serves all the centre, where p-values and the ends of intervals mostly lie. */
  private Optional<Solution> solveCentre() {
    Aim aim = centralAim.get();
    return attempt(
        aim, (long) aim.lowest(), (long) mean, new double[] {SHARES[0]}, true, Optional::of);
  }

  private <T> Optional<T> attempt(
      Aim aim,
      long from,
      long to,
      double[] shares,
      boolean anyRegime,
      Function<Solution, Optional<T>> accept) {
    for (double share : shares) {
      boolean solved = false;
      for (Shortlist.Trial trial : trials(aim, from, to, share, anyRegime)) {
        Work work = new Work(Math.min(trial.limit(), budget.limit()));
        try {
          Optional<T> accepted = accept.apply(trial.regime().solve(work));
          if (accepted.isPresent()) {
            return accepted;
          }
          solved = true;
        } catch (Work.Declined declined) {
          // Its estimate was too low; the next regime gets its turn.
        } finally {
          budget.charge(work.spent());
        }
      }
      if (!solved) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The regimes in reach, cheapest first. */
  private List<Shortlist.Trial> trials(
      Aim aim, long from, long to, double share, boolean anyRegime) {
    Shortlist shortlist = new Shortlist(budget.limit());
    if (aim.law.get() instanceof UntiedTilt law) {
      shortlist.consider(
          new UntiedInversion(law, new FrequencyGrid(law, Goal.of(law, from, to, share))));
      // Setting up the general regimes takes a pass over all the scores.
      if (shortlist.cheapest() < 100 * CHEAP + 300.0 * (double) (m + n)) {
        return shortlist.trials();
      }
    }
    Tilt tilt = aim.general.get();
    Goal goal = Goal.of(tilt, from, to, share);
    if (anyRegime) {
      shortlist.consider(new TiltedCounting(tilt, goal));
    }
    if (anyRegime && from == to) {
      oddGroup
          .get()
          .filter(odd -> CoarseInversion.mayApply(tilt, odd))
          .ifPresent(odd -> shortlist.consider(new CoarseInversion(tilt, odd, goal)));
    }
    FrequencyGrid grid = new FrequencyGrid(tilt, goal);
    if (grid.isUsable()) {
      shortlist.consider(new TiedInversion(tilt, grid));
      if (shortlist.cheapest() > 10 * CHEAP && FewDrawsInversion.mayApply(tilt)) {
        shortlist.consider(new FewDrawsInversion(tilt, grid));
      }
    }
    if (anyRegime && shortlist.cheapest() > 10 * CHEAP && FewLevelsCounting.mayApply(tilt)) {
      shortlist.consider(new FewLevelsCounting(tilt, goal));
    }
    if (anyRegime && shortlist.cheapest() > CHEAP) {
      shortlist.consider(new Enumeration(urn.get()));
    }
    return shortlist.trials();
  }
}
