package org.rankstat.core.internal.significance;

import static org.rankstat.api.Explanation.cell;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Alternative;
import org.rankstat.api.Explanation;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;
import org.rankstat.api.TieGroups;
import org.rankstat.core.internal.scoring.ScoreModel;
import org.rankstat.core.internal.scoring.ScoredSamples;
import org.rankstat.core.internal.support.Decimals;
import org.rankstat.core.internal.support.NormalTail;
import org.rankstat.exact.numerics.LogMath;

/** Explains a test: by its own working if it has one, and otherwise by ranks and scores. */
public final class Working {
  private Working() {}

  /** The working for one tail of the score sum, or for both if {@code tail} is null. */
  public static Explanation of(
      RankStatistic statistic, ScoreModel model, Alternative alternative, @Nullable Tail tail) {
    Explanation working =
        statistic
            .explain(model.samples().groups(), alternative)
            .orElseGet(() -> withDeviate(ranksAndScores(model), model, tail));
    if (model.variance() == 0) {
      return working.withStep("p", "certain, as all scores are equal", 1);
    }
    double deviate = deviate(model, tail);
    double logP =
        NormalTail.logUpper(tail == Tail.LOWER ? -deviate : deviate)
            + (tail == null ? LogMath.LN2 : 0);
    String formula =
        tail == null
            ? "2 P(Z >= deviate)"
            : tail == Tail.LOWER ? "P(Z <= deviate)" : "P(Z >= deviate)";
    return logP > -700
        ? working.withStep("normal p", formula, Math.min(1, Math.exp(logP)))
        : working.withStep("log10 of normal p", "log10(" + formula + ")", logP / Math.log(10));
  }

  private static Explanation ranksAndScores(ScoreModel model) {
    ScoredSamples samples = model.samples();
    TieGroups groups = samples.groups();
    long[] ranked = {0};
    return Explanation.of(
            List.of("value", "in x", "in y", "ranks", "score", "contribution to S"),
            groups.size(),
            group -> {
              long first = ranked[0] + 1;
              ranked[0] += groups.count(group);
              long inX = groups.xCount(group);
              return List.of(
                  cell(groups.value(group), 1),
                  Long.toString(inX),
                  Long.toString(groups.yCount(group)),
                  first == ranked[0] ? Long.toString(first) : first + "-" + ranked[0],
                  score(samples.score(group)),
                  inX == 0 ? "" : score(samples.score(group) * (double) inX));
            },
            List.of(
                "",
                "m = " + groups.m(),
                "n = " + groups.n(),
                "N = " + groups.total(),
                "",
                "S = " + score(samples.scoreSum())))
        .withStep("S", "sum of the scores of x", samples.scoreSum())
        .withStep("mean", "m (mean of all scores)", model.mean())
        .withStep("variance", "mn (variance of all scores) / (N - 1)", model.variance());
  }

  /** Irrational scores are cut to eight digits, to keep the table narrow. */
  private static String score(double score) {
    return cell(4 * score == Math.rint(4 * score) ? score : Decimals.round(score, 8), 1);
  }

  private static Explanation withDeviate(
      Explanation working, ScoreModel model, @Nullable Tail tail) {
    if (model.variance() == 0) {
      return working;
    }
    String correction = score(model.continuityCorrection());
    String distance =
        tail == null
            ? "max(0, |S - mean| - " + correction + ")"
            : "(S - mean " + (tail == Tail.LOWER ? "+ " : "- ") + correction + ")";
    return working.withStep("deviate", distance + " / sqrt(variance)", deviate(model, tail));
  }

  private static double deviate(ScoreModel model, @Nullable Tail tail) {
    double deviation = model.samples().deviation();
    double correction = model.continuityCorrection();
    double distance =
        tail == null
            ? Math.max(0, Math.abs(deviation) - correction)
            : deviation + (tail == Tail.LOWER ? correction : -correction);
    return distance / Math.sqrt(model.variance());
  }
}
