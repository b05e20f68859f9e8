package org.ihdde.solver.internal.run;

import java.util.concurrent.CancellationException;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.event.Instant;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;

/** Reports progress, and ends a run that makes none. */
final class Pace {
  private static final int REPORT_EVERY = 64;

  /** Progress is judged over this many steps. */
  private static final int LAP = 1 << 14;

  /** A lap must gain this share of the time so far, or the run would never end. */
  private static final double LEAST_GAIN = 1e-7;

  private static final int FAILURES = 1000;
  private static final double LEAST_GAIN_PAST_FAILURES = 1e-5;
  private static final int MOST_REPEATS = 16;

  private final Frame frame;
  private long steps;
  private double lapStart;
  private int lapInstants;
  private int failures;
  private double firstFailure;
  private double lastInstant = Double.NaN;
  private int repeats;

  Pace(Frame frame) {
    this.frame = frame;
    restart(frame.start);
  }

  /** Starts afresh: a caller who keeps changing the inputs may go on for ever. */
  void restart(double t) {
    steps = 0;
    lapStart = t;
    lapInstants = 0;
    repeats = 0;
  }

  /** Counts an attempt at a step, and returns false if the steps have stalled. */
  boolean attempt(double t, Instant instant) {
    if (++steps > frame.settings.stepLimit()) {
      throw new SolverException(
          Reason.TOO_MANY_STEPS,
          t,
          "the run has reached the limit of " + frame.settings.stepLimit() + " steps",
          null);
    }
    if (steps % REPORT_EVERY != 0) {
      return true;
    }
    if (!frame.settings.monitor().proceed(Math.min(1, (t - frame.start) / frame.span(t)))) {
      throw new CancellationException("cancelled at t = " + t);
    }
    if (steps % LAP == 0) {
      boolean stalled = t - lapStart <= LEAST_GAIN * (t - frame.start);
      if (stalled && lapInstants > LAP / 16) {
        throw instant.stalemate();
      }
      lapStart = t;
      lapInstants = 0;
      return !stalled;
    }
    return true;
  }

  /** Counts an attempt that met a NaN, and returns false if the run only creeps towards it. */
  boolean failure(double t) {
    if (failures++ == 0) {
      firstFailure = t;
    }
    if (failures < FAILURES) {
      return true;
    }
    failures = 0;
    return t - firstFailure > LEAST_GAIN_PAST_FAILURES * (t - frame.start);
  }

  /** Counts an instant, and fails if no step ever gets away from it. */
  void instant(double t, Instant instant) {
    lapInstants++;
    repeats = t - lastInstant <= 4 * frame.resolution(t) ? repeats + 1 : 0;
    lastInstant = t;
    if (repeats > MOST_REPEATS + 2 * instant.surfaces.count) {
      throw instant.stalemate();
    }
  }

  void transfer(Transfer transfer) {
    steps = transfer.count(steps);
    lapStart = transfer.number(lapStart);
    lapInstants = transfer.index(lapInstants);
    failures = transfer.index(failures);
    firstFailure = transfer.number(firstFailure);
    lastInstant = transfer.number(lastInstant);
    repeats = transfer.index(repeats);
  }
}
