package org.rankstat.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.rankstat.runtime.Progress;

/** A progress bar that appears once the work has taken a moment, and is wiped when it ends. */
final class ProgressMeter implements Progress, AutoCloseable {
  private static final Duration DELAY = Duration.ofMillis(250);
  private static final int WIDTH = 72;

  private final String task;
  private final @Nullable PrintWriter terminal;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private long done;
  private boolean closed;

  /** A meter on this terminal; without one it shows nothing. */
  ProgressMeter(String task, @Nullable PrintWriter terminal) {
    this.task = task;
    this.terminal = terminal;
  }

  /** Counts one more of so many steps. */
  synchronized void step(long total) {
    update(done + 1, total);
  }

  @Override
  public synchronized void update(long nowDone, long total) {
    done = nowDone;
    if (terminal == null || closed) {
      return;
    }
    long elapsed = System.nanoTime() - start;
    if (bar == null && done < total && elapsed > DELAY.toNanos()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(elapsed))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::drawUnlessClosed, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    }
  }

  @Override
  public void close() {
    ProgressBar shown;
    synchronized (this) {
      closed = true;
      shown = bar;
    }
    // Outside the lock, since closing may wait for the bar's thread.
    if (shown != null) {
      shown.close();
      draw(" ".repeat(WIDTH) + "\r");
    }
  }

  /** The bar's own thread may still call after the end. */
  private synchronized void drawUnlessClosed(String line) {
    if (!closed) {
      draw(line);
    }
  }

  private void draw(String line) {
    if (terminal != null) {
      terminal.print("\r" + line);
      terminal.flush();
    }
  }
}
