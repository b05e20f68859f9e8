package org.ihdde.estimation.internal;

import java.util.concurrent.CancellationException;
import org.ihdde.solver.Monitor;

/** Counts the work of all starts, and passes it to the caller's monitor one thread at a time. */
final class Progress {
  /** A start's length is unknown. After this many evaluations it counts as half done. */
  private static final double USUAL_EVALUATIONS = 15;

  private final Monitor monitor;
  private final int starts;
  private double done;
  private int evaluations;
  private boolean cancelled;

  Progress(Monitor monitor, int starts) {
    this.monitor = monitor;
    this.starts = starts;
  }

  /** The progress of one start. */
  final class Start {
    private int count;
    private double share;

    /** Counts an evaluation, and throws a {@link CancellationException} if the fit is to end. */
    void evaluated() {
      count++;
      advance(1, Math.max(share, count / (count + USUAL_EVALUATIONS)));
    }

    void finished() {
      advance(0, 1);
    }

    private void advance(int more, double reached) {
      synchronized (Progress.this) {
        evaluations += more;
        done += reached - share;
        share = reached;
        if (!proceed()) {
          throw new CancellationException("the fit was cancelled");
        }
      }
    }
  }

  synchronized boolean proceed() {
    double fraction = done > starts - 1e-9 ? 1 : done / starts;
    cancelled = cancelled || Thread.currentThread().isInterrupted() || !monitor.proceed(fraction);
    return !cancelled;
  }

  synchronized void cancel() {
    cancelled = true;
  }

  synchronized int evaluations() {
    return evaluations;
  }
}
