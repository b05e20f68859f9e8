package org.ihdde.solver.internal.run;

import java.util.concurrent.CancellationException;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.event.EventIteration;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.SurfaceCheck;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Event;

/** Reports progress, and ends a run that makes none. */
final class StallDetector {

  private final Frame frame;
  private final Past past;
  private final SwitchingSurfaces surfaces;
  private final SurfaceCheck check;
  private final BranchSelector selector;
  private final EventIteration events;
  private long steps;
  private double windowStart;
  private int windowInstants;
  private int failures;
  private double firstFailure;
  private double lastInstant = Double.NaN;
  private int repeats;

  /** The surface that brought the latest instant about by being NaN just after it, or -1. */
  private int undefined = -1;

  StallDetector(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SurfaceCheck check,
      BranchSelector selector,
      EventIteration events) {
    this.surfaces = surfaces;
    this.check = check;
    this.selector = selector;
    this.events = events;
    frame = dynamics.frame;
    past = dynamics.past;
    restart(frame.start);
  }

  /** Starts afresh: a caller who keeps changing the inputs may go on for ever. */
  void restart(double t) {
    steps = 0;
    windowStart = t;
    windowInstants = 0;
    repeats = 0;
  }

  /** Counts an attempt at a step, and returns false if the steps have stalled. */
  boolean attempt(double t) {
    if (++steps > frame.settings.stepLimit()) {
      throw new SolverException(
          Reason.TOO_MANY_STEPS,
          t,
          "the run has reached the limit of " + frame.settings.stepLimit() + " steps",
          null);
    }
    if (steps % RunThresholds.REPORT_EVERY != 0) {
      return true;
    }
    if (!frame.settings.monitor().proceed(Math.min(1, (t - frame.start) / frame.span(t)))) {
      throw new CancellationException("cancelled at t = " + t);
    }
    if (steps % RunThresholds.WINDOW == 0) {
      boolean stalled = t - windowStart <= RunThresholds.LEAST_GAIN * (t - frame.start);
      if (stalled && windowInstants > RunThresholds.WINDOW / 16) {
        throw zenoPoint();
      }
      windowStart = t;
      windowInstants = 0;
      return !stalled;
    }
    return true;
  }

  /** Counts an attempt that met a NaN, and returns false if the run only creeps towards it. */
  boolean failure(double t) {
    if (failures++ == 0) {
      firstFailure = t;
    }
    if (failures < RunThresholds.FAILURES) {
      return true;
    }
    failures = 0;
    return t - firstFailure > RunThresholds.LEAST_GAIN_PAST_FAILURES * (t - frame.start);
  }

  /** Counts an instant, and fails if no step ever gets away from it. */
  void instant(double t, Crossing crossing) {
    undefined = crossing.undefined();
    windowInstants++;
    repeats = t - lastInstant <= 4 * frame.resolution(t) ? repeats + 1 : 0;
    lastInstant = t;
    if (repeats > RunThresholds.MOST_REPEATS + 2 * surfaces.count) {
      throw zenoPoint();
    }
  }

  /** Explains why one instant follows another, and no step gets away from them. */
  private SolverException zenoPoint() {
    double t = past.step.start;
    if (undefined >= 0) {
      return check.notANumber(undefined);
    }
    return new SolverException(
        Reason.ZENO,
        t,
        "switches or events accumulate here (a Zeno point), so there is no unique way on",
        latestCause());
  }

  /** Returns what was behind the latest instant, for a message. */
  private Origin latestCause() {
    Event event = events.first();
    if (event != null) {
      return event.origin();
    }
    for (int k = 0; k < surfaces.count; k++) {
      if (selector.contact(k).crossedTo() != 0) {
        return surfaces.origin(k);
      }
    }
    return past.cursors.length > 0 ? past.cursors[0].delay.origin() : frame.equations.timeOrigin();
  }

  void transfer(Transfer transfer) {
    steps = transfer.count(steps);
    windowStart = transfer.number(windowStart);
    windowInstants = transfer.index(windowInstants);
    failures = transfer.index(failures);
    firstFailure = transfer.number(firstFailure);
    lastInstant = transfer.number(lastInstant);
    repeats = transfer.index(repeats);
  }
}
