package com.example.plugin;

import org.rankstat.api.HasOptions;
import org.rankstat.api.RankScheme;
import org.rankstat.api.RankStatistic;

/** Counts the values of x in the top share of the pooled ranks. */
public record Top(Top.Options options) implements RankStatistic, HasOptions<Top.Options> {
  /** Users write {@code top:share=0.1}. */
  public record Options(double share) {
    public Options {
      if (!(share > 0 && share < 1)) {
        throw new IllegalArgumentException("The option share must lie between 0 and 1.");
      }
    }
  }

  public Top() {
    this(new Options(0.25));
  }

  @Override
  public String id() {
    return "top";
  }

  @Override
  public Top with(Options changed) {
    return new Top(changed);
  }

  @Override
  public RankScheme rankScheme() {
    return RankScheme.of((rank, total) -> rank / (total + 1.0) > 1 - options.share() ? 1 : 0);
  }
}
