package org.ihdde.solver.internal.event;

import static org.ihdde.solver.internal.branch.BranchSelector.NO_JUMPS;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.branch.FilippovClassifier;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.TrialBranches;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Fires the events of one instant in rounds: those that are due, then those they set off. */
public final class EventIteration {

  private final Frame frame;
  private final TimeEvents timeEvents;
  private final BranchSelector selector;
  private final FilippovClassifier classifier;
  private final SurfaceValues surface;
  private final Actions actions;
  private final Event[] events;
  private final Kernel conditions;
  private final ConditionValues present;
  private final double[] truth;

  /** The event of each condition, or -1 for a priority. */
  private final int[] eventOf;

  /** The blocks that can be cancelled. */
  private final int[] cancellable;

  /** The events with a condition that have fired in this instant. */
  private final EventQueue fired = new EventQueue();

  private final boolean[] wasTrue;

  /** The events of this round whose conditions hold only on the surfaces just reached. */
  private final boolean[] onSurface;

  /** The conditions and priorities by the values of the instant, where they are needed. */
  private final double[] atInstant;

  public final Agenda agenda;
  private final EventQueue queue = new EventQueue();
  private final ZenoDetector zeno;
  private final TrialBranches trial;
  private @Nullable GuardReads guardReads;
  private double[] roundStart = {};
  private double[] retested = {};
  private @Nullable Event first;
  private boolean stopped;
  private boolean starting;

  public EventIteration(
      Frame frame,
      TimeEvents timeEvents,
      BranchSelector selector,
      FilippovClassifier classifier,
      SurfaceValues surface,
      Actions actions) {
    this.frame = frame;
    this.timeEvents = timeEvents;
    this.selector = selector;
    this.classifier = classifier;
    this.surface = surface;
    this.actions = actions;
    events = frame.equations.events().toArray(new Event[0]);
    conditions = frame.equations.conditions();
    present = new ConditionValues(frame);
    truth = present.truth;
    eventOf = new int[conditions.size()];
    Arrays.fill(eventOf, -1);
    boolean[] blocks = new boolean[events.length];
    for (int e = 0; e < events.length; e++) {
      Event.Trigger trigger = events[e].trigger();
      if (trigger instanceof Event.When when) {
        eventOf[when.condition()] = e;
      } else if (trigger instanceof Event.While guard) {
        eventOf[guard.condition()] = e;
      }
      blocks[e] = trigger instanceof Event.After after && after.cancellable();
    }
    cancellable = RangeEvaluator.positions(blocks);
    wasTrue = new boolean[conditions.size()];
    onSurface = new boolean[events.length];
    atInstant = Frame.results(conditions);
    agenda = new Agenda(frame.equations.events(), timeEvents.pending);
    zeno = new ZenoDetector(frame, events.length);
    trial = new TrialBranches(frame);
  }

  /** Returns the first event of the last instant, if one fired. */
  public @Nullable Event first() {
    return first;
  }

  public boolean stopped() {
    return stopped;
  }

  /** Sets the conditions that say what they were before the start. */
  public void start() {
    starting = true;
    actions.evaluateAtInstant(atInstant);
    for (Event event : events) {
      if (event.trigger() instanceof Event.When when && when.initially() >= 0) {
        wasTrue[when.condition()] = when.initially() == 1 && atInstant[when.condition()] != 0;
      }
    }
  }

  /** Takes what is true now as having been true all along, unless an event says what was. */
  public void acceptConditions() {
    present.evaluate();
    present.forget();
    for (Event event : events) {
      if (event.trigger() instanceof Event.When when && when.initially() < 0) {
        wasTrue[when.condition()] = truth[when.condition()] != 0;
      }
    }
  }

  /** Fires until nothing more is due. The branches must have been settled. */
  public void run(double t, Crossing crossing, boolean inputsJumped) {
    first = null;
    fired.clear();
    actions.beginInstant();
    zeno.beginInstant(inputsJumped);
    queue.clear();
    for (int round = 0; ; round++) {
      // After the first round, only an event that was sent with no delay can be due.
      timeEvents.takeDue(t, queue, agenda);
      queueConditional(t);
      surface.forget();
      starting = false;
      cancel(false);
      boolean awaited = selector.anyAwaitsEvents();
      if (!anyWaits()) {
        selector.eventsHaveLooked();
      } else if (queue.size() == 0) {
        actions.evaluateAtInstant(atInstant);
        queue.add(agenda.take(t, atInstant));
      }
      if (queue.size() == 0) {
        if (!awaited) {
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
      classifier.settle(actions.jumped(), true);
    }
  }

  /** Returns whether a block waits, or is about to be sent. It must still see values on levels. */
  private boolean anyWaits() {
    for (int i = 0; i < queue.size(); i++) {
      if (agenda.awaits(queue.event(i))) {
        return true;
      }
    }
    return !agenda.isEmpty();
  }

  /** Drops the blocks whose conditions fail. Until the instant is over, holding at it is enough. */
  private void cancel(boolean over) {
    boolean evaluated = false;
    for (int e : cancellable) {
      if (agenda.isOpen(e)
          && events[e - 1].trigger() instanceof Event.When when
          && !wasTrue[when.condition()]) {
        if (!over && !evaluated) {
          actions.evaluateAtInstant(atInstant);
          evaluated = true;
        }
        if (over || atInstant[when.condition()] == 0) {
          agenda.cancel(e);
        }
      }
    }
  }

  private void conclude(double t) {
    cancel(true);
    for (int i = 0; i < fired.size() && !stopped; i++) {
      int e = fired.event(i);
      if (events[e].trigger() instanceof Event.When when) {
        zeno.conclude(e, t, wasTrue[when.condition()], actions.stateJumps() > 0);
      }
    }
  }

  private void queueConditional(double t) {
    if (wasTrue.length == 0) {
      return;
    }
    present.evaluate();
    ConditionValues reached = surface.conditions();
    int latching = 0;
    for (int i = 0, count = present.takeChanges(reached); i < count; i++) {
      int c = present.changed(i);
      int e = eventOf[c];
      if (e >= 0) {
        Event.Trigger trigger = events[e].trigger();
        boolean holds = holds(e, c, t);
        onSurface[e] = !holds && reached != null && reached.truth[c] == 1;
        boolean atStart =
            starting
                && trigger instanceof Event.When when
                && when.initially() == 0
                && atInstant[c] == 1;
        if ((holds || onSurface[e] || atStart) && !(wasTrue[c] && trigger instanceof Event.When)) {
          // Values are latched before anything in the round changes them.
          boolean latches = events[e].sends() && events[e].action().size() > 1;
          queue.insert(latches ? latching++ : queue.size(), e, null);
        }
      }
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
    actions.beginRound();
    int stateJumps = actions.stateJumps();
    if (queue.size() > 1) {
      roundStart = roundStart.length == 0 ? new double[frame.values.length] : roundStart;
      System.arraycopy(frame.values, 0, roundStart, 0, roundStart.length);
    }
    for (int i = 0; i < queue.size(); i++) {
      int e = queue.event(i);
      Event event = events[e];
      if (i > 0
          && event.trigger() instanceof Event.While guard
          && !stillHolds(e, guard, actions.stateJumps() > stateJumps)) {
        continue;
      }
      if (event.trigger() instanceof Event.When || event.trigger() instanceof Event.While) {
        zeno.check(e, t, crossing.faint());
        fired.add(e);
      }
      first = first == null ? event : first;
      stopped |= event.stops();
      fire(e, queue.sent(i), t, crossing);
    }
    queue.clear();
  }

  private void fire(int e, PendingEvents.@Nullable Pending sent, double t, Crossing crossing) {
    Event event = events[e];
    if (sent != null && event.trigger() instanceof Event.After after) {
      actions.unlatch(after, sent);
      actions.run(e, t, crossing, null);
      actions.clearLatches(after);
      return;
    }
    actions.run(e, t, crossing, onSurface[e] ? surface : null);
    if (event.sends()) {
      timeEvents.pending.send(t + actions.delay(event, t), e + 1, actions.latched(event));
      agenda.noteSent(e + 1);
    }
  }

  /**
   * A transition sees the modes and discretes that the events before it have left. But a jump of a
   * state does not undo that its guard has held.
   */
  private boolean stillHolds(int e, Event.While guard, boolean statesJumped) {
    guardReads = guardReads == null ? new GuardReads(frame) : guardReads;
    if (!guardReads.readsAny(guard.condition(), actions.jumped())) {
      return true;
    }
    retested = retested.length == 0 ? Frame.results(conditions) : retested;
    if (onSurface[e]) {
      surface.tryBranches(trial);
      conditions.evaluate(frame.values, retested);
      trial.undo();
    } else if (statesJumped) {
      int states = frame.layout.states();
      System.arraycopy(frame.values, states, roundStart, states, frame.layout.discretes());
      conditions.evaluate(roundStart, retested);
    } else {
      selector.place(actions.jumped());
      conditions.evaluate(frame.values, retested);
    }
    return retested[guard.condition()] != 0;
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
    surface.transfer(transfer);
    agenda.transfer(transfer);
  }
}
