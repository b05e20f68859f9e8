package org.ihdde.estimation.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs tasks side by side, and hands their results on in the order of the tasks. */
record Workers(int threads, Progress progress) {
  /** The tasks that may wait for each thread. Each finished one may hold a Jacobian. */
  private static final int BACKLOG = 16;

  <T> void run(int count, IntFunction<T> task, Consumer<T> receiver) {
    if (Math.min(threads, count) <= 1) {
      IntStream.range(0, count).mapToObj(task).forEachOrdered(receiver);
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), Workers::worker);
    Deque<Future<T>> running = new ArrayDeque<>();
    try {
      for (int next = 0; next < count || !running.isEmpty(); ) {
        if (next < count && running.size() < BACKLOG * threads) {
          int index = next++;
          running.add(pool.submit(() -> task.apply(index)));
        } else {
          receiver.accept(running.remove().get());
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
