package org.ihdde.fmu.runtime.internal;

import java.util.List;
import java.util.StringJoiner;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Cosimulation;
import org.jspecify.annotations.Nullable;

/** Advances a simulation through a communication step, and keeps what event mode needs of it. */
final class Stepping {
  /** As shares of a step: how far a clock that counts nanoseconds may be off, and any at most. */
  private static final double CLOCK_ERROR = 1e-7;

  static final double LARGEST_CLOCK_ERROR = 1e-3;

  /** More than the solver takes for the rounding of one time, in units of its last place. */
  private static final int ROUNDING = 32;

  private static final int MOST_MESSAGES = 1000;
  private static final int MOST_JUMPS_NAMED = 10;

  private final List<Variable> variables;
  private final Protocol protocol;

  /** The run before the first instant at the point where the step ended, with event mode. */
  private @Nullable Snapshot before;

  /** The values before the first jump there. */
  private double @Nullable [] leftLimits;

  private @Nullable Messages eventLog;
  private double origin;

  Stepping(List<Variable> variables, Protocol protocol) {
    this.variables = variables;
    this.protocol = protocol;
  }

  /** Returns how far a master's time may be from the one it means, if it adds up such steps. */
  static double clockError(double start, double size, double end) {
    double drift = (end - start) / size * Math.ulp(Math.max(Math.abs(start), Math.abs(end)));
    return Math.min(CLOCK_ERROR * size + drift, LARGEST_CLOCK_ERROR * size);
  }

  @Nullable Snapshot before() {
    return before;
  }

  double @Nullable [] leftLimits() {
    return leftLimits;
  }

  /**
   * Begins a step. Jumps at its origin are the master's own doing, and are not signalled.
   *
   * @param log receives the jumps, if the master wants to read of them
   */
  void begin(double from, @Nullable Messages log) {
    origin = from;
    eventLog = log;
    before = null;
    leftLimits = null;
  }

  /** Goes to a time within the step, and returns whether it has paused at a jump on the way. */
  boolean advance(Cosimulation simulation, double time) {
    double target = Math.max(time, simulation.time());
    if (!protocol.earlyReturn() && eventLog == null) {
      simulation.advanceTo(target);
      return false;
    }
    while (simulation.advanceToInstant(target)) {
      before = null;
      if (pass(simulation, protocol.earlyReturn()) && protocol.earlyReturn()) {
        return true;
      }
    }
    before = null;
    return false;
  }

  /**
   * Goes to a communication point, and returns whether it has paused at a jump before it. An event
   * whose time is known, and is that point's but for the clock's error, happens at the point.
   * Otherwise a sample, or an input that comes out of a delay, would at random be a whole step
   * late.
   */
  boolean advanceToPoint(Cosimulation simulation, double point, double error) {
    if ((protocol.eventMode() || protocol.earlyReturn())
        && advance(simulation, point - error - ROUNDING * Math.ulp(point))) {
      return true;
    }
    double aim = Math.max(point, simulation.time());
    while (true) {
      passAll(simulation, aim);
      double next = simulation.nextJumpUntil(point + error);
      if (next <= aim || next > point + error) {
        return false;
      }
      aim = next;
    }
  }

  /** Passes the instants up to a time as one event. */
  void passAll(Cosimulation simulation, double time) {
    while (simulation.advanceToInstant(time)) {
      pass(simulation, true);
    }
  }

  /** Handles the instant in wait, and returns whether it has a jump to signal. */
  boolean pass(Cosimulation simulation, boolean shown) {
    boolean kept = shown && protocol.eventMode();
    if (kept && before == null) {
      before = simulation.snapshot();
    }
    simulation.passInstant();
    if (!simulation.jumped()) {
      return false;
    }
    if (eventLog != null && eventLog.size() <= MOST_MESSAGES) {
      eventLog.add(
          Messages.EVENT,
          eventLog.size() < MOST_MESSAGES
              ? describeJump(simulation)
              : "further events of this step are not logged");
    }
    boolean signalled = simulation.time() > origin;
    if (kept && signalled && leftLimits == null) {
      leftLimits = new double[variables.size()];
      for (int i = 0; i < leftLimits.length; i++) {
        leftLimits[i] = simulation.valueBefore(i);
      }
    }
    return signalled;
  }

  private String describeJump(Cosimulation simulation) {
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
