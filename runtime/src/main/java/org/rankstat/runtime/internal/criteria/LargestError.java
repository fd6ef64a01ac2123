package org.rankstat.runtime.internal.criteria;

import java.util.List;
import org.rankstat.api.Criterion;
import org.rankstat.api.Fit;
import org.rankstat.api.Measure;
import org.rankstat.api.Tail;

/** The largest size of some error over a range of levels. */
abstract class LargestError implements Criterion<LevelRange> {
  abstract double error(Fit fit, Tail tail, int row);

  @Override
  public final List<Measure> measure(Fit fit, LevelRange range) {
    return range.tail().each().stream()
        .flatMapToDouble(tail -> range.rows(fit, tail).mapToDouble(row -> error(fit, tail, row)))
        .map(Math::abs)
        .max()
        .stream()
        .mapToObj(Measure::error)
        .toList();
  }
}
