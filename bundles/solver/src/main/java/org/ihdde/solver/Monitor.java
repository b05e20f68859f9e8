package org.ihdde.solver;

/** Follows long work, and can cancel it. */
@FunctionalInterface
public interface Monitor {
  /** Ignores progress and never cancels. */
  Monitor NONE = fraction -> true;

  /**
   * Receives the share of the work that is done, from 0 to 1.
   *
   * @return false to end the work with a {@link java.util.concurrent.CancellationException}
   */
  boolean proceed(double fraction);
}
