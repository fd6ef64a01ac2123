package com.example.plugin;

import org.rankstat.api.Aspect;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;

/** A test of scale that counts the values of x outside the pooled quartiles. */
public final class Quartile implements RankStatistic {
  @Override
  public String id() {
    return "quartile";
  }

  @Override
  public RankScheme rankScheme() {
    return RankScheme.of((rank, total) -> Math.abs(rank / (total + 1.0) - 0.5) > 0.25 ? 1 : 0);
  }

  @Override
  public Aspect aspect() {
    return Aspect.SCALE;
  }
}
