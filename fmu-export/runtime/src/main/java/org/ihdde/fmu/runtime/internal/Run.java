package org.ihdde.fmu.runtime.internal;

import java.util.List;
import java.util.StringJoiner;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.Variable;
import org.jspecify.annotations.Nullable;

/** A simulation as a master sees it: at communication points, and on either side of an event. */
final class Run {
  /** The bits of a step's outcome, as in {@code instance.h}. */
  static final int EVENT = 1;

  static final int STOPPED = 2;
  static final int EARLY = 4;

  /** As shares of a step: how far a clock that counts nanoseconds may be off, and any at most. */
  private static final double CLOCK_ERROR = 1e-7;

  private static final double LARGEST_CLOCK_ERROR = 1e-3;

  private static final int MOST_MESSAGES = 1000;
  private static final int MOST_JUMPS_NAMED = 10;

  private final List<Variable> variables;
  private final Inputs inputs;
  private Simulation simulation;
  private double time;

  /** The solver is past an event that the master has yet to handle, so left limits are shown. */
  private boolean beforeEvent;

  /** The run as it was before the inputs that are on trial took effect, if any have. */
  private @Nullable Snapshot beforeTrial;

  /** The next known event, and the number of discontinuities when it was found; -1 if stale. */
  private double knownEvent;

  private long discontinuities = -1;

  Run(
      Simulation simulation,
      List<Variable> variables,
      Inputs inputs,
      double time,
      boolean beforeEvent) {
    this.simulation = simulation;
    this.variables = variables;
    this.inputs = inputs;
    this.time = time;
    this.beforeEvent = beforeEvent;
  }

  double time() {
    return time;
  }

  /** Takes whether new inputs are only on trial, as they are while a master solves a loop. */
  double value(int variable, boolean trial) {
    tellInputs(trial);
    return beforeEvent && variables.get(variable).reported()
        ? simulation.valueBefore(variable)
        : simulation.value(variable);
  }

  /** Each trial starts from the same state, so what an earlier one set off leaves no trace. */
  private void tellInputs(boolean trial) {
    if (inputs.untold()) {
      discontinuities = -1;
    }
    if (inputs.untold() && beforeTrial != null) {
      simulation = Simulation.resume(beforeTrial);
    } else if (inputs.untold() && trial) {
      beforeTrial = simulation.snapshot();
    }
    inputs.tell(simulation);
    if (!trial) {
      beforeTrial = null;
    }
  }

  void passEvent() {
    beforeEvent = false;
  }

  /** Lets the inputs take effect for good, and returns whether the model has stopped the run. */
  boolean settle() {
    tellInputs(false);
    return simulation.stoppedByModel();
  }

  List<String> warnings() {
    return simulation.warnings();
  }

  double nextEventTime() {
    return simulation.nextEventTime();
  }

  SavedState.Running save() {
    // Inputs on trial are saved with the others that the master has set, and tried again.
    Snapshot snapshot = beforeTrial == null ? simulation.snapshot() : beforeTrial;
    return new SavedState.Running(snapshot, time, beforeEvent);
  }

  /**
   * Takes a communication step, and returns its outcome.
   *
   * @param eventLog receives the jumps, if the master wants to read of them
   */
  int step(double from, double size, Protocol protocol, @Nullable Messages eventLog) {
    double end = from + size;
    checkStep(from, size, end);
    beforeEvent = false;
    tellInputs(false);
    inputs.clear();
    double origin = simulation.time();
    double target = Math.max(origin, Math.min(end, simulation.stopTime()));
    double error = clockError(size, end);
    boolean paused = advanceToPoint(origin, target, error, protocol, eventLog);
    boolean stopped = simulation.stoppedByModel();
    boolean cutShort = (paused || stopped) && simulation.time() < target - error;
    time = cutShort ? simulation.time() : end;
    int early = cutShort && protocol.earlyReturn() ? EARLY : 0;
    // A stop that comes with a jump is announced in event mode, so that both limits are seen.
    beforeEvent = protocol.eventMode() && simulation.time() > origin && simulation.jumped();
    if (beforeEvent) {
      return EVENT | early;
    }
    return stopped ? STOPPED | early : early;
  }

  private void checkStep(double from, double size, double end) {
    if (!(size > 0) || !Double.isFinite(end)) {
      throw new IllegalArgumentException(
          "a step must be finite and positive, but this is one of " + size + " from " + from);
    }
    // Masters add up their steps in different ways, so their times differ by rounding errors.
    double slack = 1e-6 * size + 1e-9 * (time - simulation.startTime()) + 16 * Math.ulp(time);
    if (Math.abs(from - time) > slack) {
      throw new IllegalArgumentException(
          "the step starts at " + from + ", but the FMU is at " + time);
    }
    if (end > simulation.stopTime() + slack) {
      throw new IllegalArgumentException(
          "the step ends at " + end + ", after the stop time " + simulation.stopTime());
    }
  }

  /** Finding it costs more than a short step, so that is done only if it is near or may be new. */
  private double knownEvent(double horizon) {
    long passed = simulation.statistics().discontinuities();
    if (passed != discontinuities || knownEvent <= horizon) {
      knownEvent = simulation.nextEventTime();
      discontinuities = passed;
    }
    return knownEvent;
  }

  /** Returns how far a master's time may be from the one it means, if it adds up such steps. */
  private double clockError(double size, double end) {
    double start = simulation.startTime();
    double drift = (end - start) / size * Math.ulp(Math.max(Math.abs(start), Math.abs(end)));
    return Math.min(CLOCK_ERROR * size + drift, LARGEST_CLOCK_ERROR * size);
  }

  /**
   * Goes to a communication point, and returns whether it paused at a jump. An event whose time is
   * known, and is that point's but for the clock's error, happens at the point. Otherwise a sample,
   * or an input that comes out of a delay, would at random be a whole step late.
   */
  private boolean advanceToPoint(
      double origin, double point, double error, Protocol protocol, @Nullable Messages eventLog) {
    boolean signalled = protocol.earlyReturn() || protocol.eventMode();
    double aim = point;
    if (signalled) {
      if (advance(origin, Math.max(origin, point - error), protocol.earlyReturn(), eventLog)) {
        return true;
      }
      aim = Math.min(point, knownEvent(point + error));
    }
    while (!advance(origin, aim, signalled, eventLog)) {
      double next = knownEvent(point + error);
      if (next <= aim || next > point + error) {
        return false;
      }
      aim = next;
    }
    return true;
  }

  /**
   * Returns whether it paused at a jump. Those that the master's inputs cause at once are passed.
   */
  private boolean advance(
      double origin, double target, boolean pause, @Nullable Messages eventLog) {
    if (!pause && eventLog == null) {
      simulation.advanceTo(target);
      return false;
    }
    while (simulation.advanceToJump(target)) {
      if (eventLog != null && eventLog.size() <= MOST_MESSAGES) {
        eventLog.add(
            Messages.EVENT,
            eventLog.size() < MOST_MESSAGES
                ? describeJump()
                : "further events of this step are not logged");
      }
      if (pause && simulation.time() > origin) {
        return true;
      }
      if (simulation.time() >= target || simulation.finished()) {
        break;
      }
    }
    return false;
  }

  private String describeJump() {
    StringJoiner jumps = new StringJoiner(", ", "at t = " + simulation.time() + ": ", "");
    int named = 0;
    for (int i = 0; i < variables.size() && named <= MOST_JUMPS_NAMED; i++) {
      if (variables.get(i).reported() && simulation.valueBefore(i) != simulation.value(i)) {
        String change = " jumps from " + simulation.valueBefore(i) + " to " + simulation.value(i);
        jumps.add(named++ < MOST_JUMPS_NAMED ? variables.get(i).name() + change : "and more");
      }
    }
    return jumps.toString();
  }
}
