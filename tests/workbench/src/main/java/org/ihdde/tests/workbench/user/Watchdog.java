package org.ihdde.tests.workbench.user;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.widgets.Display;

/** Measures the processor time that the UI thread spends between two chances to answer. */
final class Watchdog implements AutoCloseable {
  private static final int PERIOD_MILLISECONDS = 5;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final AtomicLong longest = new AtomicLong();
  private volatile boolean closed;

  Watchdog(Screen screen) throws Exception {
    screen.act(() -> tick(threads.getCurrentThreadCpuTime()));
  }

  private void tick(long before) {
    long now = threads.getCurrentThreadCpuTime();
    longest.accumulateAndGet(now - before, Math::max);
    if (!closed) {
      Display.getCurrent().timerExec(PERIOD_MILLISECONDS, () -> tick(now));
    }
  }

  long longestMilliseconds() {
    return TimeUnit.NANOSECONDS.toMillis(longest.get());
  }

  @Override
  public void close() {
    closed = true;
  }
}
