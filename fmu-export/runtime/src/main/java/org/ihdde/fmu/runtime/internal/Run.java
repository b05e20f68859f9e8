package org.ihdde.fmu.runtime.internal;

import java.util.List;
import java.util.StringJoiner;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.jspecify.annotations.Nullable;

/** A simulation as a master sees it: at communication points, and on either side of an event. */
final class Run {
  /** The bits of a step's outcome, as in {@code instance.h}. */
  static final int EVENT = 1;

  static final int STOPPED = 2;
  static final int EARLY = 4;

  private static final int MOST_MESSAGES = 1000;
  private static final int MOST_JUMPS_NAMED = 10;

  private final Simulation simulation;
  private final List<Variable> variables;
  private final Inputs inputs;
  private double time;

  /** The solver is past an event that the master has yet to handle, so left limits are shown. */
  private boolean beforeEvent;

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

  double value(int variable) {
    inputs.tell(simulation);
    return beforeEvent && variables.get(variable).reported()
        ? simulation.valueBefore(variable)
        : simulation.value(variable);
  }

  void passEvent() {
    beforeEvent = false;
  }

  /** Lets the inputs take effect, and returns whether the model has stopped the run. */
  boolean settle() {
    inputs.tell(simulation);
    return simulation.stoppedByModel();
  }

  List<String> warnings() {
    return simulation.warnings();
  }

  double nextEventTime() {
    return simulation.nextEventTime();
  }

  SavedState.Running save() {
    return new SavedState.Running(simulation.snapshot(), time, beforeEvent);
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
    inputs.tell(simulation);
    inputs.clear();
    double origin = simulation.time();
    double target = Math.max(origin, Math.min(end, simulation.stopTime()));
    boolean paused = false;
    if (protocol.earlyReturn() || eventLog != null) {
      paused = advanceByJumps(target, protocol.earlyReturn(), eventLog);
    } else {
      simulation.advanceTo(target);
    }
    boolean stopped = simulation.stoppedByModel();
    boolean cutShort = (paused || stopped) && simulation.time() < target;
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

  /**
   * Returns whether it paused at a jump. Jumps that the master's inputs cause at once are passed.
   */
  private boolean advanceByJumps(double target, boolean pause, @Nullable Messages eventLog) {
    double origin = simulation.time();
    while (simulation.advanceToJump(target)) {
      if (eventLog != null && eventLog.size() <= MOST_MESSAGES) {
        eventLog.add(
            Messages.EVENT,
            eventLog.size() < MOST_MESSAGES
                ? describeJump()
                : "further events of this step are not logged");
      }
      if ((pause && simulation.time() > origin)
          || simulation.time() >= target
          || simulation.finished()) {
        return true;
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
