package org.rankstat.core.internal.exact;

/** Counts every sample of a small urn, with no tilt and nothing left out. */
final class PlainCounting {
  /** The counts must fit in a double. */
  private static final double MAX_LOG_SAMPLES = 680;

  private static final double ROUNDING = 0x1p-52;

  private PlainCounting() {}

  /** The estimated work of {@link #masses}; {@link #tails} takes about an eighth. */
  static double cost(Urn urn) {
    double cells = (double) urn.draws * (double) urn.range() / 2;
    double choices = 0;
    for (long count : urn.counts) {
      choices += (double) Math.min(count, urn.draws) + 2;
    }
    boolean fits = cells < SumTable.MAX_CELLS && urn.logSamples() < MAX_LOG_SAMPLES;
    return fits ? choices * (cells / 6 + 20 * (double) urn.draws) : Double.POSITIVE_INFINITY;
  }

  /** The lower tail at any excess. */
  static Solution tails(Urn urn) {
    int pivot = 0;
    for (long seen = urn.counts[0]; 2 * seen < urn.total; seen += urn.counts[pivot]) {
      pivot++;
    }
    SplitCount count =
        new SplitCount(
            urn,
            0,
            pivot,
            urn.size(),
            group -> Choices.ways(urn.counts[group], urn.draws),
            0,
            0,
            new Work(Work.LIMIT));
    double samples = Choices.ways(urn.total, urn.draws).weights()[(int) urn.draws];
    return excess ->
        new Probability(
            Math.min(0, Math.log(count.weightUpTo(excess) / samples)),
            ROUNDING * (double) (urn.size() + urn.draws),
            Probability.COUNTING);
  }

  /** The lower tail of one draw, which is a share of the observations. */
  static Solution singleDraw(Urn urn) {
    return excess -> {
      long below = 0;
      for (int group = 0; group < urn.size() && urn.scores[group] <= excess; group++) {
        below += urn.counts[group];
      }
      return new Probability(
          Math.log((double) below / (double) urn.total), ROUNDING, Probability.COUNTING);
    };
  }

  /** The number of samples with each excess. */
  static double[] masses(Urn urn) {
    SumTable table = new SumTable(urn, 0, urn.size());
    Work work = new Work(2 * Work.LIMIT);
    long others = urn.total;
    for (int group = 0; group < urn.size(); group++) {
      others -= urn.counts[group];
      table.add(
          urn.offset(group),
          Choices.ways(urn.counts[group], urn.draws),
          urn.draws - others,
          urn.draws,
          0,
          work);
    }
    return table.row(urn.draws).weights();
  }
}
