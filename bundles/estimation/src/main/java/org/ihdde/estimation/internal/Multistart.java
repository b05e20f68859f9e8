package org.ihdde.estimation.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Noise;
import org.jspecify.annotations.Nullable;

/** Runs the starts of a fit side by side, and collects them in their order. */
public final class Multistart {
  /**
   * A trial point may take this many times the steps of the first guess. Beyond that it counts as
   * unsolvable, so that one wild trial cannot hold up the fit.
   */
  private static final long STEP_FACTOR = 100;

  private static final long LEAST_STEP_LIMIT = 100_000;

  /** The points that a start tries until the model can be solved at one. */
  private static final int DRAWS = 5;

  /** The starts that may wait for each thread. Each finished one holds a Jacobian. */
  private static final int BACKLOG = 16;

  private final Fit fit;
  private final Design design;
  private final Noise noise;
  private final Progress progress;
  private final StartingPoints points;
  private long stepLimit = 10 * LEAST_STEP_LIMIT;
  private @Nullable Point atGuess;

  /** Checks the fit. */
  public Multistart(Fit fit) {
    this.fit = fit;
    design = new Design(fit);
    noise = Noise.of(design.measurements, fit.noise());
    progress = new Progress(fit.monitor(), fit.starts());
    points = new StartingPoints(design.box, fit.seed());
  }

  /** Does the work of {@link Fit#run}. */
  public FitResult run() {
    Minima minima = new Minima();
    Progress.Start first = progress.new Start();
    UnsolvableException failure = null;
    try {
      solveGuess(first);
    } catch (UnsolvableException e) {
      failure = e;
    }
    if (fit.starts() == 1) {
      minima.add(attempt(0, first));
    } else {
      runAll(first, minima);
    }
    if (failure != null && minima.isEmpty()) {
      throw failure.reason();
    }
    return new Result(fit, design, minima, progress, failure);
  }

  private void solveGuess(Progress.Start start) throws UnsolvableException {
    AtomicLong steps = new AtomicLong();
    LongConsumer work =
        taken -> {
          steps.set(taken);
          start.evaluated();
        };
    atGuess = residuals(Long.MAX_VALUE, work).at(design.box.guess());
    stepLimit = Math.max(LEAST_STEP_LIMIT, STEP_FACTOR * steps.get());
  }

  private Residuals residuals(long limit, LongConsumer work) {
    return new Residuals(design, noise, 1, limit, fraction -> progress.proceed(), work);
  }

  /** Returns null if the model cannot be solved at the starting point. */
  private @Nullable Attempt attempt(int index, Progress.Start start) {
    Residuals residuals = residuals(stepLimit, steps -> start.evaluated());
    Point point = index == 0 ? atGuess : null;
    for (int draw = 0; index > 0 && point == null && draw < DRAWS; draw++) {
      try {
        point = residuals.at(points.get(index, draw));
      } catch (UnsolvableException e) {
        // Another point may have a solution.
      }
    }
    Attempt attempt = point == null ? null : Attempt.from(residuals, point, fit.iterationLimit());
    start.finished();
    return attempt;
  }

  private void runAll(Progress.Start first, Minima minima) {
    int threads = Math.min(fit.threads(), fit.starts());
    ExecutorService pool = Executors.newFixedThreadPool(threads, Multistart::worker);
    Deque<Future<@Nullable Attempt>> running = new ArrayDeque<>();
    try {
      for (int next = 0; next < fit.starts() || !running.isEmpty(); ) {
        if (next < fit.starts() && running.size() < BACKLOG * threads) {
          int index = next++;
          running.add(pool.submit(() -> attempt(index, index == 0 ? first : progress.new Start())));
        } else {
          minima.add(running.remove().get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the fit was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (!running.isEmpty()) {
        progress.cancel();
      }
      pool.shutdownNow();
    }
  }

  private static Thread worker(Runnable task) {
    Thread thread = new Thread(task, "ihdde fit");
    thread.setDaemon(true);
    return thread;
  }
}
