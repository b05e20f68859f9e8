package org.ihdde.solver.internal.event;

import static org.ihdde.solver.internal.branch.BranchSelector.NO_JUMPS;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.branch.FilippovClassifier;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SurfaceCheck;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Fires the events of one instant in rounds: those that are due, then those they set off. */
public final class EventIteration {

  /** Which variables an action has assigned in this instant. */
  private final boolean[] assigned;

  private final TimeEvents timeEvents;
  private final BranchSelector selector;
  private final FilippovClassifier classifier;
  private final SurfaceCheck check;
  private final RoundingErrors rounding;
  private final RunObserver observer;
  private final Frame frame;
  private final Event[] events;
  private final Kernel conditions;
  private final double[] truth;
  private final boolean[] wasTrue;
  private final boolean[] jumped;
  private final double[] results;
  private final EventQueue queue = new EventQueue();
  private final ZenoDetector zeno;
  private double[] roundStart = {};

  private @Nullable Event first;
  private boolean stopped;
  private boolean statesJumped;
  private boolean stateMoved;

  public EventIteration(
      Frame frame,
      TimeEvents timeEvents,
      BranchSelector selector,
      FilippovClassifier classifier,
      SurfaceCheck check,
      RoundingErrors rounding,
      RunObserver observer) {
    this.timeEvents = timeEvents;
    this.selector = selector;
    this.classifier = classifier;
    this.check = check;
    this.rounding = rounding;
    this.observer = observer;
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
    zeno = new ZenoDetector(frame, events.length);
  }

  /** Returns the first event of the last instant, if one fired. */
  public @Nullable Event first() {
    return first;
  }

  /** Returns whether an action has assigned a variable in the last instant. */
  public boolean assigned(int variable) {
    return assigned[variable];
  }

  public boolean stopped() {
    return stopped;
  }

  /** Takes what is true now as having been true all along, as at the start. */
  public void acceptConditions() {
    conditions.evaluate(frame.values, truth);
    for (int c = 0; c < wasTrue.length; c++) {
      wasTrue[c] = truth[c] != 0;
    }
  }

  /** Fires until nothing more is due. The branches must have been settled. */
  public void run(double t, Crossing crossing, boolean inputsJumped) {
    first = null;
    stateMoved = false;
    Arrays.fill(assigned, false);
    zeno.beginInstant(inputsJumped);
    queue.clear();
    timeEvents.takeDue(t, queue);
    for (int round = 0; ; round++) {
      queueConditional(t);
      if (queue.size() == 0) {
        if (!classifier.anyAwaitsEvents()) {
          conclude(t);
          return;
        }
        classifier.settle(NO_JUMPS, inputsJumped || first != null);
        continue;
      }
      if (round > events.length + EventThresholds.SPARE_ROUNDS) {
        if (stopped) {
          return;
        }
        throw new SolverException(
            Reason.EVENT_LOOP,
            t,
            "events set each other off for ever",
            events[queue.event(0)].origin());
      }
      fireRound(t, crossing);
      classifier.settle(jumped, true);
    }
  }

  private void conclude(double t) {
    for (int e = 0; e < events.length && first != null && !stopped; e++) {
      if (events[e].trigger() instanceof Event.When when) {
        zeno.conclude(e, t, wasTrue[when.condition()], stateMoved);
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

  private void fireRound(double t, Crossing crossing) {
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
        zeno.check(queue.event(i), t, crossing.faint());
      }
      fire(queue.event(i), t, crossing);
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
      selector.place(NO_JUMPS);
      conditions.evaluate(frame.values, truth);
    }
    return truth[guard.condition()] != 0;
  }

  private void fire(int index, double t, Crossing crossing) {
    Event event = events[index];
    first = first == null ? event : first;
    stopped |= event.stops();
    double[] values = frame.values;
    values[frame.layout.firing()] = index;
    if (frame.readsBeyondVariables(event.action())) {
      selector.place(NO_JUMPS);
      check.check(crossing.stray());
    }
    observer.firing(event);
    event.action().evaluate(values, results);
    values[frame.layout.firing()] = -1;
    for (int i = 0; i < event.targets().size(); i++) {
      if (!Double.isFinite(results[i])) {
        String name = frame.structure.variables().get(event.targets().get(i)).name();
        throw new SolverException(
            Reason.NOT_FINITE, t, "an event sets `" + name + "` to " + results[i], event.origin());
      }
    }

    for (int i = 0; i < event.targets().size(); i++) {
      int target = event.targets().get(i);
      assigned[target] = true;
      if (Math.abs(results[i] - values[target]) > rounding.of(target)) {
        jumped[target] = true;
        stateMoved |= target < frame.layout.states();
        statesJumped |= target < frame.layout.states();
        rounding.forget(target);
      }
      values[target] = results[i];
    }
  }

  /** Returns for each event whether it is a {@code when} whose condition holds. */
  public boolean[] saveConditions() {
    boolean[] holding = new boolean[events.length];
    for (int e = 0; e < events.length; e++) {
      holding[e] = events[e].trigger() instanceof Event.When when && wasTrue[when.condition()];
    }
    return holding;
  }

  /** Goes on from a time whose events have all fired. */
  public void restore(double t, boolean[] holding, boolean stopped) {
    this.stopped = stopped;
    timeEvents.skipBefore(Math.nextUp(t + frame.resolution(t)));
    for (int e = 0; e < events.length; e++) {
      if (events[e].trigger() instanceof Event.When when) {
        wasTrue[when.condition()] = holding[e];
      }
    }
  }

  public void transfer(Transfer transfer) {
    transfer.flags(wasTrue);
    stopped = transfer.flag(stopped);
    zeno.transfer(transfer);
  }
}
