package org.rankstat.ansaribradley;

import org.rankstat.api.Aspect;
import org.rankstat.api.NullModel;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;

/** The Ansari-Bradley test of scale: ranks are counted from both ends towards the middle. */
public final class AnsariBradley implements RankStatistic {
  /** For {@link java.util.ServiceLoader}. */
  public AnsariBradley() {}

  @Override
  public String id() {
    return "ansari-bradley";
  }

  @Override
  public String description() {
    return "Ansari-Bradley test";
  }

  @Override
  public RankScheme rankScheme() {
    return RankScheme.of((rank, total) -> Math.min(rank, (double) total + 1 - rank));
  }

  @Override
  public Aspect aspect() {
    return Aspect.SCALE;
  }

  @Override
  public Tail greaterTail() {
    return Tail.LOWER;
  }

  @Override
  public double continuityCorrection(NullModel model) {
    return 0.5;
  }
}
