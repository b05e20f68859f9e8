package org.ihdde.services.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ihdde.model.Model;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SweepRecorder;
import org.ihdde.services.SweepRecorder.Point;
import org.ihdde.services.SweepService;
import org.ihdde.services.Variation;
import org.ihdde.solver.Monitor;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link SweepService}: it spreads batches of points over threads. */
@Component
public final class Sweeper implements SweepService {
  private static final int MOST_THREADS = 1024;
  private static final int LARGEST_BATCH = 64;

  /** So many batches for each thread may be done or waiting, so that a slow one idles nobody. */
  private static final int BATCHES_AHEAD = 32;

  private static final int POLL_MILLISECONDS = 100;

  @Override
  public void sweep(
      Model model, RunOptions options, List<Variation> grid, int threads, SweepRecorder recorder)
      throws IOException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Setup setup = Setup.of(model, options);
    SweepGrid points = new SweepGrid(setup, grid);
    recorder.begin(setup.reported());
    long size = points.size();
    long batch = Math.max(1, Math.min(LARGEST_BATCH, size / (4L * BATCHES_AHEAD * threads)));
    ExecutorService pool = Executors.newFixedThreadPool(threads, Sweeper::worker);
    try {
      Deque<Future<List<Point>>> waiting = new ArrayDeque<>();
      long submitted = 0;
      long done = 0;
      while (done < size) {
        while (submitted < size && waiting.size() < BATCHES_AHEAD * threads) {
          long first = submitted;
          long end = Math.min(size, first + batch);
          waiting.add(pool.submit(() -> points.solve(first, end)));
          submitted = end;
        }
        for (Point point : await(waiting.remove(), options.monitor(), (double) done / size)) {
          recorder.point(point);
          done++;
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "ihdde sweep");
    thread.setDaemon(true);
    return thread;
  }

  private static List<Point> await(Future<List<Point>> batch, Monitor monitor, double progress) {
    while (monitor.proceed(progress)) {
      try {
        return batch.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        // The monitor gets another chance to cancel.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(e);
      }
    }
    throw new CancellationException("the sweep was cancelled");
  }
}
