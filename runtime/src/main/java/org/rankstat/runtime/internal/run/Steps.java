package org.rankstat.runtime.internal.run;

import org.rankstat.runtime.Progress;

/** Counts finished steps from many threads, and reports them in order. */
final class Steps {
  private final Progress progress;
  private final long total;
  private long done;

  Steps(Progress progress, long total) {
    this.progress = progress;
    this.total = total;
    progress.update(0, total);
  }

  synchronized void add(long finished) {
    done += finished;
    progress.update(done, total);
  }
}
