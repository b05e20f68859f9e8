package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.linear.Assignment.Shift;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Layout;

/**
 * Carries the derivatives across an instant (Lenz 8.31). They become total derivatives along the
 * moving time, go through each action, and return to a fixed time with the new slope.
 */
final class JumpTangent {
  private final Tangent tangent;
  private final PastTangent history;
  private final Smoothness smoothness;
  private final ContactCheck contacts;
  private final Triggers finder;
  private final SwitchingSurfaces surfaces;
  private final BranchSelector selector;
  private final Frame frame;
  private final Layout layout;
  private final Past past;

  private boolean started;
  private double lastTime = Double.NaN;
  private double[] left = {};
  private double[] leftRates = {};
  private double[] settled = {};
  private List<Trigger> triggers = List.of();
  private final List<List<Trigger>> groups = new ArrayList<>();
  private int[] clocks = {};

  /** The events that have sent another in this instant, by that one's serial number. */
  private final Map<Long, Event> senders = new HashMap<>();

  /** The first row of the values that each event on its way has latched, by its serial number. */
  private final Map<Long, Integer> latched = new HashMap<>();

  /** The row with the derivative of the latest instant's time. */
  private int clock;

  JumpTangent(
      Tangent tangent,
      PastTangent history,
      Smoothness smoothness,
      ContactCheck contacts,
      Triggers finder,
      SwitchingSurfaces surfaces,
      BranchSelector selector) {
    this.tangent = tangent;
    this.history = history;
    this.smoothness = smoothness;
    this.contacts = contacts;
    this.finder = finder;
    this.surfaces = surfaces;
    this.selector = selector;
    frame = tangent.frame;
    layout = tangent.layout;
    past = tangent.dynamics.past;
  }

  List<Trigger> triggers() {
    return triggers;
  }

  void arrive() {
    double t = past.step.start;
    past.read(t, past.cursors);
    left = frame.values.clone();
    leftRates = tangent.rates(t, past.step.slope);
    if (started) {
      finder.arrive(t);
    }
  }

  void settle() {
    double t = past.step.start;
    groups.clear();
    senders.clear();
    if (started) {
      triggers = finder.find(t, left);
      settled = frame.values.clone();
      chooseClock(t);
      contacts.checkCrossings(triggers);
      tangent.clearDrivenInputs();
      tangent.moveTime(tangent.step, leftRates, clock);
    } else {
      settleStart(t);
    }
    lastTime = t;
  }

  private void settleStart(double t) {
    clock = frame.equations.start();
    triggers = new ArrayList<>();
    finder.addTimedEvents(t, triggers);
    for (Trigger trigger : triggers) {
      if (smoothness.moveApart(trigger.clock(), clock)) {
        smoothness.kink(t, "an event at the start would move before it", trigger.origin());
      }
    }
    // Start values are total derivatives already; only a signal goes on while the start moves.
    double[] rates = leftRates.clone();
    Arrays.fill(rates, 0, layout.states(), 0);
    tangent.moveTime(tangent.step, rates, clock);
  }

  private void chooseClock(double t) {
    for (Trigger trigger : triggers) {
      if (trigger.jumps()) {
        groupOf(trigger).add(trigger);
      }
    }
    if (!groups.isEmpty()) {
      clock = groups.get(0).get(0).clock();
    } else if (!triggers.isEmpty()) {
      clock = triggers.get(0).clock();
    } else if (t != lastTime) {
      clock = tangent.zero;
    }
  }

  private List<Trigger> groupOf(Trigger trigger) {
    for (List<Trigger> group : groups) {
      if (!smoothness.moveApart(group.get(0).clock(), trigger.clock())) {
        return group;
      }
    }
    groups.add(new ArrayList<>());
    return groups.get(groups.size() - 1);
  }

  void fire(Event event) {
    if (event.trigger() instanceof Event.While) {
      // The transition will put its own guard to sleep before the instant ends.
      contacts.checkLandings(triggers, started);
    }
    contacts.checkCorners();
    if (frame.readsBeyondVariables(event.action())) {
      history.read(past.step.start, past.cursors, past.step.slope, false, tangent.machine::run);
    }
    int results = assign(tangent, event, frame.values);
    if (event.sends()) {
      double t = past.step.start;
      int arrival = tangent.sum(1, clock, 1, results);
      boolean atOnce = Frame.evaluate(event.action(), frame.values)[0] <= frame.resolution(t);
      if (atOnce && smoothness.moveApart(arrival, clock)) {
        throw Smoothness.refusal(
            t,
            "no derivative can be computed by a time after `after` that is zero",
            event.origin());
      }
      senders.put(finder.nextSerial(), event);
      finder.send(finder.nextSerial(), arrival);
      int count = event.action().size() - 1;
      if (count > 0) {
        int rows = tangent.machine.allocate(count);
        tangent.machine.run(Combine.copy(rows, results + 1, count));
        latched.put(finder.nextSerial(), rows);
      }
    }
  }

  void unlatch(Event.After trigger, long serial) {
    Integer rows = latched.remove(serial);
    for (int i = 0; rows != null && i < trigger.latches().size(); i++) {
      tangent.machine.run(Combine.copy(trigger.latches().get(i), rows + i, 1));
    }
  }

  /** Applies an action to the frame's rows, and returns the first row of its results. */
  static int assign(Tangent tangent, Event event, double[] values) {
    int results = tangent.differentiate(event.action(), values);
    for (int i = 0; i < event.targets().size(); i++) {
      tangent.machine.run(Combine.copy(event.targets().get(i), results + i, 1));
    }
    return results;
  }

  /** Ends the instant. After a {@code stop} the frame's rows keep their total derivatives. */
  void leave(boolean stopped) {
    double t = past.step.start;
    clocks = new int[] {clock};
    if (tangent.dynamics.sliding.active() && !stopped) {
      throw Smoothness.refusal(
          t,
          "derivatives cannot be computed for a solution that slides along a switch",
          surfaces.origin(tangent.dynamics.sliding.all().get(0).leader()));
    }
    contacts.checkLandings(triggers, started);
    contacts.checkCorners();
    past.read(t, past.cursors);
    if (groups.size() <= 1 || !resolveCoincidence()) {
      tangent.fixTime(tangent.step, tangent.rates(t, past.step.slope), clock);
    }
    for (Cursor cursor : past.driving) {
      if (cursor.constant && cursor.source() == Cursor.Source.FRAME) {
        lagBehind(cursor);
      }
    }
    started = true;
    if (!stopped) {
      tangent.holdTime();
    }
  }

  /** Returns false, with the frame's rows as they were, if the instant cannot be played through. */
  private boolean resolveCoincidence() {
    int count = layout.time() + 1;
    int saved = tangent.machine.allocate(count);
    tangent.machine.run(Combine.copy(saved, 0, count));
    Coincidence coincidence =
        new Coincidence(tangent, smoothness, surfaces, selector, left, settled);
    if (!coincidence.resolve(groups)) {
      tangent.machine.run(Combine.copy(0, saved, count));
      return false;
    }
    clocks = coincidence.clocks;
    for (Map.Entry<Long, Event> sender : senders.entrySet()) {
      Integer arrival = coincidence.arrivals.get(sender.getValue());
      if (arrival == null || arrival == Triggers.AMBIGUOUS) {
        smoothness.kink(
            past.step.start,
            "it is open which of two things that coincide sends a delayed event",
            sender.getValue().origin());
      } else {
        finder.send(sender.getKey(), arrival);
      }
    }
    return true;
  }

  /** A delay that grows from zero lets a jump reach the derivatives late. */
  private void lagBehind(Cursor cursor) {
    int lag = cursor.delay.lag();
    if (tangent.machine.probe(lag) == 0) {
      return;
    }
    double t = past.step.start;
    smoothness.note(t, "a delay is zero, and can only grow", cursor.delay.origin());
    double[] late = frame.values.clone();
    for (int r = 0; r < cursor.variables.length; r++) {
      int variable = cursor.variables[r];
      late[cursor.slot + r] = started ? left[variable] : past.inputPast.beforeStart(variable);
    }
    late[layout.beforeStart(cursor.index)] = started ? 0 : 1;
    double[] functions = Frame.evaluate(frame.equations.switching(), frame.values);
    double[] lateFunctions = Frame.evaluate(frame.equations.switching(), late);
    for (int k = 0; k < layout.switches(); k++) {
      if (smoothness.differ(functions[k], lateFunctions[k], 1e-6)
          && !sameBranch(k, lateFunctions[k])) {
        throw Smoothness.refusal(
            t,
            "no derivative can be computed by a delay that is zero, where a jump throws a switch"
                + " through it",
            surfaces.origin(k));
      }
    }
    double[] change =
        Arrays.copyOf(Frame.evaluate(frame.equations.derivatives(), late), layout.states());
    for (int i = 0; i < change.length; i++) {
      change[i] -= past.step.slope[i];
    }
    tangent.machine.run(new Shift(tangent.step, tangent.step, change, lag));
  }

  private boolean sameBranch(int k, double function) {
    return surfaces.branch(k) == surfaces.branchOf(k, function);
  }

  void record(long point) {
    history.record(point, clocks);
  }
}
