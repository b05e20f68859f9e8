package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.SolverException;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.UiThread;
import org.jspecify.annotations.Nullable;

/**
 * Solves for the latest values of the sliders. Values that come while it is busy replace each
 * other.
 */
final class SliderJob extends Job {
  /** A run that has taken longer is given up for newer values. A quicker one is worth showing. */
  private static final Duration PATIENCE = Duration.ofMillis(250);

  /** The values to solve for, and the move of a slider that they belong to. */
  record Request(
      Simulations simulations, Map<String, Double> changes, List<Slider> sliders, int move) {}

  private final AtomicReference<@Nullable Request> wanted = new AtomicReference<>();
  private final BiConsumer<Request, Results> solved;
  private final BiConsumer<Request, String> refused;

  /** Takes who gets the results, or the reason why there are none. Both run on the UI thread. */
  SliderJob(BiConsumer<Request, Results> solved, BiConsumer<Request, String> refused) {
    super("Solve with other parameters");
    this.solved = solved;
    this.refused = refused;
    setPriority(INTERACTIVE);
    setSystem(true);
  }

  void solve(Request request) {
    wanted.set(request);
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return Activator.ID.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Request request = wanted.getAndSet(null);
    if (request == null) {
      return Status.OK_STATUS;
    }
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Monitor overtaken =
        fraction ->
            !monitor.isCanceled() && (wanted.get() == null || System.nanoTime() - deadline < 0);
    try {
      Results results =
          request.simulations().solve(request.changes(), request.sliders(), overtaken);
      UiThread.later(() -> solved.accept(request, results));
    } catch (CancellationException cancelled) {
      if (monitor.isCanceled()) {
        UiThread.later(() -> refused.accept(request, "The run was cancelled."));
      }
    } catch (IllegalArgumentException | SolverException | IOException fault) {
      UiThread.later(
          () ->
              refused.accept(
                  request, "The model cannot run with these values: " + fault.getMessage()));
    }
    return Status.OK_STATUS;
  }
}
