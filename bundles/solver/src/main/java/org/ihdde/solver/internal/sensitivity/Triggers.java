package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.solver.Origin;
import org.ihdde.solver.internal.branch.Arrivals;
import org.ihdde.solver.internal.event.PendingEvents;
import org.ihdde.solver.internal.event.TimeEvents;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.sensitivity.Trigger.Kind;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Layout;

/** Finds what has brought an instant about, and how its time moves (Lenz 7.105 and 7.108). */
final class Triggers {
  /** Marks a variable that has jumped twice, at times that move apart. */
  static final int AMBIGUOUS = -1;

  private static final double SAME_VALUE = 1e-11;

  private final Tangent tangent;
  private final PastTangent history;
  private final Smoothness smoothness;
  private final Arrivals arrivals;
  private final RoundingErrors rounding;
  private final TimeEvents schedule;
  private final SwitchingSurfaces surfaces;
  private final Past past;
  private final Layout layout;
  private final long[] leftPoints;

  /** The clock of each delayed event that is on its way, by its serial number. */
  private final Map<Long, Integer> sentClocks = new HashMap<>();

  /** For each surface, the row of its function's derivative at a fixed time, from the left. */
  private final int[] functions;

  Triggers(
      Tangent tangent,
      PastTangent history,
      Smoothness smoothness,
      SwitchingSurfaces surfaces,
      Arrivals arrivals,
      RoundingErrors rounding,
      TimeEvents schedule) {
    this.tangent = tangent;
    this.history = history;
    this.smoothness = smoothness;
    this.surfaces = surfaces;
    this.arrivals = arrivals;
    this.rounding = rounding;
    this.schedule = schedule;
    past = tangent.dynamics.past;
    layout = tangent.layout;
    leftPoints = new long[past.cursors.length];
    functions = new int[surfaces.count];
  }

  /** Returns the serial number of the next event that is sent. */
  long nextSerial() {
    return schedule.pending.sent();
  }

  void send(long serial, int clock) {
    sentClocks.put(serial, clock);
  }

  /** Differentiates the functions that arrive on a level, while the frame holds the left limits. */
  void arrive(double t) {
    for (Cursor cursor : past.cursors) {
      leftPoints[cursor.index] = cursor.piece.lowerPoint();
    }
    int switching = -1;
    boolean read = false;
    for (int k = 0; k < surfaces.count; k++) {
      if (!arrivesMoving(k)) {
        continue;
      }
      if (!read) {
        tangent.holdTime();
        history.read(t, past.cursors, past.step.slope, false, tangent.machine::run);
        read = true;
      }
      if (!surfaces.isDelay(k) && switching < 0) {
        switching =
            tangent.differentiate(tangent.frame.equations.switching(), tangent.frame.values);
      }
      functions[k] = surfaces.isDelay(k) ? history.argument(surfaces.cursor(k)) : switching + k;
    }
  }

  private boolean arrivesMoving(int k) {
    return arrivals.onLevel(k) && arrivals.rate(k) != 0;
  }

  /** Lists the triggers, once the frame holds the branches and pieces that they lead to. */
  List<Trigger> find(double t, double[] left) {
    List<Trigger> triggers = new ArrayList<>();
    double[] values = tangent.frame.values;
    past.read(t, past.cursors);
    for (int k = 0; k < surfaces.switches; k++) {
      if (arrivesMoving(k) && arrivals.side(k) * arrivals.rate(k) < 0) {
        int clock = tangent.sum(-1 / arrivals.rate(k), functions[k], 0, tangent.zero);
        triggers.add(
            new Trigger(Kind.SWITCH, k, clock, !surfaces.definition(k).kink(), surfaces.origin(k)));
      }
    }
    for (int d = 0, k = surfaces.switches; d < past.cursors.length; d++) {
      Cursor cursor = past.cursors[d];
      int surface = cursor.constant ? -1 : k++;
      if (cursor.piece.lowerPoint() != leftPoints[d]
          && (cursor.constant || arrivesMoving(surface))) {
        triggers.add(passage(t, cursor, surface, left));
      }
    }
    for (int slot = layout.input(0); slot < layout.variables(); slot++) {
      if (past.inputs.changed(slot)) {
        Origin origin = tangent.frame.equations.declarations().get(slot).origin();
        triggers.add(
            new Trigger(
                Kind.INPUT, slot, tangent.zero, jumps(left[slot], values[slot], 0), origin));
      }
    }
    addTimedEvents(t, triggers);
    return triggers;
  }

  /** Adds the timed events that are due. */
  void addTimedEvents(double t, List<Trigger> triggers) {

    List<Event> events = tangent.frame.equations.events();
    for (PendingEvents.Pending due : schedule.pending.dueBy(t + tangent.frame.resolution(t))) {
      int clock = Objects.requireNonNull(sentClocks.remove(due.serial()));
      triggers.add(
          new Trigger(Kind.EVENT, due.event(), clock, true, events.get(due.event()).origin()));
    }
    for (int e = 0; e < events.size() && schedule.next() <= t + tangent.frame.resolution(t); e++) {
      Event event = events.get(e);
      for (long n = schedule.passed(e); schedule.isDue(e, n, t); n++) {
        int clock =
            event.trigger() instanceof Event.Every every
                ? tangent.sum(1, every.first(), (double) n, every.period())
                : schedule.slot(e, n);
        triggers.add(new Trigger(Kind.EVENT, e, clock, true, event.origin()));
      }
    }
  }

  private Trigger passage(double t, Cursor cursor, int surface, double[] left) {
    double[] values = tangent.frame.values;
    long point = Math.max(cursor.piece.lowerPoint(), leftPoints[cursor.index]);

    int flag = layout.beforeStart(cursor.index);
    boolean jumps = left[flag] != values[flag];
    int parent = history.clock(point, -1);
    boolean chosen = false;
    for (int r = 0; r < cursor.variables.length; r++) {
      int slot = cursor.slot + r;
      if (jumps(left[slot], values[slot], rounding.of(slot))) {
        jumps = true;
        int own = history.clock(point, cursor.variables[r]);
        if (own == AMBIGUOUS || (chosen && smoothness.moveApart(own, parent))) {
          throw Smoothness.refusal(
              t,
              "no derivative can be computed, because a delay passes several jumps that coincide"
                  + " only at these parameter values",
              cursor.delay.origin());
        }
        parent = own;
        chosen = true;
      }
    }
    double rate = cursor.constant ? 1 : arrivals.rate(surface);
    int clock =
        cursor.constant
            ? tangent.sum(1, parent, 1, cursor.delay.lag())
            : tangent.sum(1 / rate, parent, -1 / rate, functions[surface]);
    return new Trigger(Kind.DELAY, cursor.index, clock, jumps, cursor.delay.origin());
  }

  private static boolean jumps(double from, double to, double uncertainty) {
    return Math.abs(to - from)
        > SAME_VALUE * Math.abs(to) + uncertainty / Frame.ROUNDING * SAME_VALUE;
  }
}
