package org.ihdde.estimation.internal;

import java.util.concurrent.CancellationException;
import org.ihdde.solver.Monitor;

/** Counts the work of all tasks, and passes it to the caller's monitor one thread at a time. */
final class Progress {
  /** A task's length is unknown. After this many evaluations it counts as half done. */
  private static final double USUAL_EVALUATIONS = 15;

  private final Monitor monitor;
  private double done;
  private int evaluations;
  private boolean cancelled;

  Progress(Monitor monitor) {
    this.monitor = monitor;
  }

  /** The progress of one start, or of one end of an interval. */
  final class Task {
    private final double weight;
    private int count;
    private double share;

    /** Creates a task that is this share of the whole fit. */
    Task(double weight) {
      this.weight = weight;
    }

    /** Counts an evaluation, and throws a {@link CancellationException} if the fit is to end. */
    void evaluated() {
      count++;
      advance(1, weight * (Math.max(share, count / (count + USUAL_EVALUATIONS)) - share));
      share = Math.max(share, count / (count + USUAL_EVALUATIONS));
    }

    int evaluations() {
      return count;
    }

    void finished() {
      advance(0, weight * (1 - share));
      share = 1;
    }

    /** Returns a monitor for a solve, which only asks whether to go on. */
    Monitor monitor() {
      return fraction -> proceed();
    }
  }

  private synchronized void advance(int more, double gain) {
    evaluations += more;
    done = Math.min(1, done + gain);
    if (!proceed()) {
      throw new CancellationException("the fit was cancelled");
    }
  }

  synchronized double remaining() {
    return 1 - done;
  }

  void finish() {
    advance(0, 1);
  }

  synchronized boolean proceed() {
    cancelled = cancelled || Thread.currentThread().isInterrupted() || !monitor.proceed(done);
    return !cancelled;
  }

  synchronized void cancel() {
    cancelled = true;
  }

  synchronized int evaluations() {
    return evaluations;
  }
}
