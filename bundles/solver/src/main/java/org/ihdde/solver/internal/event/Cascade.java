package org.ihdde.solver.internal.event;

import static org.ihdde.solver.internal.event.Placement.NO_JUMPS;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Fires the events of one instant in rounds: those that are due, then those they set off. */
final class Cascade {
  /** Beyond one round for each event, this many mean that they set each other off for ever. */
  static final int SPARE_ROUNDS = 10_000;

  /** Which variables an action has assigned in this instant. */
  final boolean[] assigned;

  private final Instant instant;
  private final Frame frame;
  private final Event[] events;
  private final Kernel conditions;
  private final double[] truth;
  private final boolean[] wasTrue;
  private final boolean[] jumped;
  private final double[] results;
  private final Firings queue = new Firings();
  private final Accumulation accumulation;
  private double[] roundStart = {};

  private @Nullable Event first;
  private boolean stopped;
  private boolean statesJumped;
  private boolean stateMoved;

  Cascade(Instant instant, Frame frame) {
    this.instant = instant;
    this.frame = frame;
    events = frame.equations.events().toArray(new Event[0]);
    conditions = frame.equations.conditions();
    truth = Frame.results(conditions);
    wasTrue = new boolean[conditions.size()];
    assigned = new boolean[frame.layout.variables()];
    jumped = new boolean[frame.layout.variables()];
    int most = 0;
    for (Event event : events) {
      most = Math.max(most, event.action().size() + event.action().scratch());
    }
    results = new double[most];
    accumulation = new Accumulation(frame, events.length);
  }

  /** Returns the first event of the last instant, if one fired. */
  @Nullable Event first() {
    return first;
  }

  boolean stopped() {
    return stopped;
  }

  /** Takes what is true now as having been true all along, as at the start. */
  void acceptConditions() {
    conditions.evaluate(frame.values, truth);
    for (int c = 0; c < wasTrue.length; c++) {
      wasTrue[c] = truth[c] != 0;
    }
  }

  /** Fires until nothing more is due. The branches must have been settled. */
  void run(double t, boolean inputsJumped) {
    first = null;
    stateMoved = false;
    Arrays.fill(assigned, false);
    accumulation.beginInstant(inputsJumped);
    queue.clear();
    instant.schedule.takeDue(t, queue);
    for (int round = 0; ; round++) {
      queueConditional(t);
      if (queue.size() == 0) {
        if (!instant.sides.anyExact()) {
          conclude(t);
          return;
        }
        instant.sides.settle(NO_JUMPS, inputsJumped || first != null);
        continue;
      }
      if (round > events.length + SPARE_ROUNDS) {
        if (stopped) {
          return;
        }
        throw new SolverException(
            Reason.EVENT_LOOP,
            t,
            "events set each other off for ever",
            events[queue.event(0)].origin());
      }
      fireRound(t);
      instant.sides.settle(jumped, true);
    }
  }

  private void conclude(double t) {
    for (int e = 0; e < events.length && first != null && !stopped; e++) {
      if (events[e].trigger() instanceof Event.When when) {
        accumulation.conclude(e, t, wasTrue[when.condition()], stateMoved);
      }
    }
  }

  private void queueConditional(double t) {
    if (wasTrue.length == 0) {
      return;
    }
    conditions.evaluate(frame.values, truth);
    for (int e = 0; e < events.length; e++) {
      if (events[e].trigger() instanceof Event.When when) {
        boolean holds = holds(e, when.condition(), t);
        if (holds && !wasTrue[when.condition()]) {
          queue.add(e);
        }
      } else if (events[e].trigger() instanceof Event.While guard
          && holds(e, guard.condition(), t)) {
        queue.add(e);
      }
    }
    for (int c = 0; c < wasTrue.length; c++) {
      wasTrue[c] = truth[c] != 0;
    }
  }

  private boolean holds(int event, int condition, double t) {
    if (Double.isNaN(truth[condition])) {
      throw new SolverException(
          Reason.NOT_FINITE, t, "a condition compares a value that is NaN", events[event].origin());
    }
    return truth[condition] != 0;
  }

  private void fireRound(double t) {
    Arrays.fill(jumped, false);
    statesJumped = false;
    if (queue.size() > 1) {
      roundStart = roundStart.length == 0 ? new double[frame.values.length] : roundStart;
      System.arraycopy(frame.values, 0, roundStart, 0, roundStart.length);
    }
    for (int i = 0; i < queue.size(); i++) {
      Event event = events[queue.event(i)];
      if (i > 0 && event.trigger() instanceof Event.While guard && !stillHolds(guard)) {
        continue;
      }
      if (event.trigger() instanceof Event.When || event.trigger() instanceof Event.While) {
        accumulation.check(queue.event(i), t, instant.crossing);
      }
      fire(queue.event(i), t);
    }
    queue.clear();
  }

  /**
   * A transition sees the modes and discretes that the events before it have left. But a jump of a
   * state does not undo that its guard has held.
   */
  private boolean stillHolds(Event.While guard) {
    if (statesJumped) {
      int states = frame.layout.states();
      System.arraycopy(frame.values, states, roundStart, states, frame.layout.discretes());
      conditions.evaluate(roundStart, truth);
    } else {
      instant.placement.place(NO_JUMPS);
      conditions.evaluate(frame.values, truth);
    }
    return truth[guard.condition()] != 0;
  }

  private void fire(int index, double t) {
    Event event = events[index];
    first = first == null ? event : first;
    stopped |= event.stops();
    double[] values = frame.values;
    values[frame.layout.firing()] = index;
    if (frame.readsBeyondVariables(event.action())) {
      instant.placement.place(NO_JUMPS);
      instant.checkSurfaces();
    }
    instant.observer.firing(event);
    event.action().evaluate(values, results);
    values[frame.layout.firing()] = -1;
    for (int i = 0; i < event.targets().size(); i++) {
      if (!Double.isFinite(results[i])) {
        String name = frame.structure.variables().get(event.targets().get(i)).name();
        throw new SolverException(
            Reason.NOT_FINITE, t, "an event sets `" + name + "` to " + results[i], event.origin());
      }
    }
    double[] uncertainty = instant.survey.uncertainty;
    for (int i = 0; i < event.targets().size(); i++) {
      int target = event.targets().get(i);
      assigned[target] = true;
      if (Math.abs(results[i] - values[target]) > uncertainty[target]) {
        jumped[target] = true;
        stateMoved |= target < frame.layout.states();
        statesJumped |= target < frame.layout.states();
        uncertainty[target] = 0;
      }
      values[target] = results[i];
    }
  }

  void transfer(Transfer transfer) {
    transfer.flags(wasTrue);
    stopped = transfer.flag(stopped);
    accumulation.transfer(transfer);
  }
}
