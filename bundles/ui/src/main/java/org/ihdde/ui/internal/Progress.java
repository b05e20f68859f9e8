package org.ihdde.ui.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ihdde.solver.Monitor;

/** Shows the progress of a service in Eclipse, and passes on a request to cancel. */
public final class Progress implements Monitor {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private int shown;

  public Progress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    monitor.beginTask(task, TICKS);
  }

  @Override
  public synchronized boolean proceed(double fraction) {
    int done = (int) (fraction * TICKS);
    if (done > shown) {
      monitor.worked(done - shown);
      shown = done;
    }
    return !monitor.isCanceled();
  }
}
