package org.ihdde.cli;

import java.util.concurrent.Semaphore;
import org.ihdde.model.Models;

/** Sets up EMF and the parser on another core, while this one reads the options. */
final class Preload implements Runnable {
  private static final Semaphore IDLE = new Semaphore(1);

  private Preload() {}

  static void start() {
    IDLE.acquireUninterruptibly();
    Thread thread = new Thread(new Preload(), "ihdde preload");
    thread.setDaemon(true);
    thread.start();
  }

  /** Must come before any use of a model: EMF cannot be set up by two threads at once. */
  static void await() {
    IDLE.acquireUninterruptibly();
    IDLE.release();
  }

  @Override
  public void run() {
    try {
      Models.parse("model M time 0 .. 1 parameter k = 1 state x = 1 x' = -k * x(t - 1)", "M.ihdde");
    } finally {
      IDLE.release();
    }
  }
}
