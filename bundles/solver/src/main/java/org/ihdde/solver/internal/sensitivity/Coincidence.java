package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;

/**
 * An instant whose triggers move apart when the parameters change. It is played through on a copy
 * of the frame, one group of triggers after another, and then in the opposite order. The solution
 * is differentiable if both give the same values and derivatives (Lenz 9.1.11).
 */
final class Coincidence {
  private static final int MOST_ROUNDS = 100;
  private static final double SAME_VALUE = 1e-9;

  private final Tangent tangent;
  private final Smoothness smoothness;
  private final SwitchingSurfaces surfaces;
  private final BranchSelector selector;
  private final Equations equations;
  private final Layout layout;
  private final double t;
  private final double[] left;
  private final double[] settled;
  private final double[] right;
  private final double[] rightSlope;
  private final boolean[] triggering;

  private double[] values = {};
  private double[] truth = {};
  private boolean understood;

  /** The clock of each variable's jump, and last the clock of the first trigger. */
  int[] clocks = {};

  /** For each event that has sent another, the clock of the arrival. */
  IdentityHashMap<Event, Integer> arrivals = new IdentityHashMap<>();

  private int present;

  /** Takes the frame before the instant, and before its events; the frame itself holds the end. */
  Coincidence(
      Tangent tangent,
      Smoothness smoothness,
      SwitchingSurfaces surfaces,
      BranchSelector selector,
      double[] left,
      double[] settled) {
    this.tangent = tangent;
    this.smoothness = smoothness;
    this.surfaces = surfaces;
    this.selector = selector;
    this.left = left;
    this.settled = settled;
    equations = tangent.frame.equations;
    layout = tangent.layout;
    t = tangent.dynamics.past.step.start;
    right = tangent.frame.values;
    rightSlope = tangent.dynamics.past.step.slope;
    triggering = new boolean[layout.switches()];
  }

  /**
   * Carries the derivatives in the step's rows across the instant, or reports a kink.
   *
   * @return false if it has left the rows alone, since the instant could not be played through
   */
  boolean resolve(List<List<Trigger>> groups) {
    for (List<Trigger> group : groups) {
      for (Trigger trigger : group) {
        if (trigger.kind() == Trigger.Kind.SWITCH) {
          triggering[trigger.index()] = true;
        }
      }
    }
    int count = layout.variables();
    int backwards = tangent.machine.allocate(count);
    int forwards = tangent.machine.allocate(count);
    List<List<Trigger>> reversed = new ArrayList<>(groups);
    Collections.reverse(reversed);
    boolean harmless = play(reversed, backwards);
    IdentityHashMap<Event, Integer> otherArrivals = arrivals;
    boolean played = play(groups, forwards);
    arrivals.replaceAll(
        (event, clock) -> {
          int other = otherArrivals.getOrDefault(event, Triggers.AMBIGUOUS);
          boolean known = clock != Triggers.AMBIGUOUS && other != Triggers.AMBIGUOUS;
          return known && !smoothness.moveApart(clock, other) ? clock : Triggers.AMBIGUOUS;
        });
    for (int i = 0; i < count && harmless && played; i++) {
      double scale = Math.abs(tangent.machine.probe(tangent.step + i)) + 1e-3 * Math.abs(right[i]);
      harmless =
          !smoothness.differ(
              tangent.machine.probe(forwards + i), tangent.machine.probe(backwards + i), scale);
    }
    if (!(harmless && played)) {
      smoothness.kink(
          t,
          "the order of two things matters that coincide only at these parameter values: "
              + groups.get(0).get(0).origin()
              + " and another",
          groups.get(1).get(0).origin());
    }
    if (played) {
      tangent.machine.run(Combine.copy(tangent.step, forwards, count));
    }
    return played;
  }

  /** Returns whether this order ends where the run itself has. */
  private boolean play(List<List<Trigger>> groups, int rows) {
    values = left.clone();
    truth = evaluate(equations.conditions());
    understood = true;
    arrivals = new IdentityHashMap<>();
    clocks = new int[layout.variables() + 1];
    Arrays.fill(clocks, tangent.zero);
    for (int i = 0; i < layout.variables(); i++) {
      // Any of the triggers may be the one that an algebraic variable jumps with.
      clocks[i] =
          tangent.frame.structure.supplied.algebraic(i) >= 0 ? Triggers.AMBIGUOUS : clocks[i];
    }
    clocks[layout.variables()] = groups.get(0).get(0).clock();
    boolean[] assigned = new boolean[layout.variables()];
    tangent.machine.run(Combine.copy(rows, tangent.step, layout.variables()));
    for (List<Trigger> group : groups) {
      int clock = group.get(0).clock();
      double[] before = Arrays.copyOf(values, layout.variables());
      tangent.moveTime(rows, rates(), clock);
      present = clock;
      act(group);
      tangent.fixTime(rows, rates(), clock);
      for (int i = 0; i < layout.input(0); i++) {
        if (values[i] != before[i]) {
          clocks[i] = assigned[i] ? Triggers.AMBIGUOUS : clock;
          assigned[i] = true;
        }
      }
    }
    return understood
        && same(values, right, layout.variables())
        && same(evaluate(equations.derivatives()), rightSlope, layout.states());
  }

  private double[] rates() {
    return tangent.rates(t, evaluate(equations.derivatives()));
  }

  private void act(List<Trigger> group) {
    for (Trigger trigger : group) {
      switch (trigger.kind()) {
        case SWITCH -> adopt(settled, layout.branch(trigger.index()), 1);
        case INPUT -> adopt(settled, trigger.index(), 1);
        case DELAY -> {
          Cursor cursor = tangent.dynamics.past.cursors[trigger.index()];
          adopt(settled, cursor.slot, cursor.variables.length);
          adopt(settled, layout.beforeStart(cursor.index), 1);
        }
        case EVENT -> {}
      }
    }
    followValues();
    List<Integer> due = new ArrayList<>();
    for (Trigger trigger : group) {
      if (trigger.kind() == Trigger.Kind.EVENT) {
        due.add(trigger.index());
      }
    }
    Collections.sort(due);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      addConditional(due);
      if (due.isEmpty()) {
        return;
      }
      List<Integer> firing = List.copyOf(due);
      due.clear();
      firing.forEach(index -> fire(index, due));
      for (Trigger trigger : group) {
        if (trigger.kind() == Trigger.Kind.SWITCH) {
          adopt(right, layout.branch(trigger.index()), 1);
        }
      }
      followValues();
    }
    understood = false;
  }

  private void addConditional(List<Integer> due) {
    double[] before = truth;
    truth = evaluate(equations.conditions());
    for (int e = 0; e < equations.events().size(); e++) {
      Event.Trigger trigger = equations.events().get(e).trigger();
      if ((trigger instanceof Event.When when && truth[when.condition()] > before[when.condition()])
          || (trigger instanceof Event.While guard && truth[guard.condition()] != 0)) {
        due.add(e);
      }
    }
  }

  private void fire(int index, List<Integer> due) {
    Event event = equations.events().get(index);
    // The copy of the frame has no past of its own to read.
    for (int slot : event.action().reads()) {
      understood &= slot < layout.reading(0) || slot >= layout.branch(0);
    }
    understood &= !event.stops();
    // Nor has it a queue, in which blocks could wait or keep their latched values.
    understood &= !(event.sends() && event.action().size() > 1);
    understood &=
        !(event.trigger() instanceof Event.After after
            && (after.waits() || !after.latches().isEmpty()));
    values[layout.firing()] = index;
    followValues();
    double[] results = evaluate(event.action());
    int rows = JumpTangent.assign(tangent, event, values);
    if (event.sends()) {
      arrivals.merge(event, tangent.sum(1, present, 1, rows), (one, another) -> Triggers.AMBIGUOUS);
      if (results[0] <= tangent.frame.resolution(t)) {
        due.add(index + 1);
      }
    }
    values[layout.firing()] = -1;
    for (int i = 0; i < event.targets().size(); i++) {
      values[event.targets().get(i)] = results[i];
    }
  }

  /** Sets each branch by its function, unless that is on a level. */
  private void followValues() {
    for (int pass = 0, changes = 1; changes > 0 && pass <= triggering.length; pass++) {
      double[] functions = evaluate(equations.switching());
      changes = 0;
      for (int k = 0; k < triggering.length; k++) {

        double level = triggering[k] ? selector.arrivals().level(k) : selector.contact(k).level();
        double g = functions[k];
        double branch = surfaces.branchOf(k, g);
        if (Math.abs(g - level) <= SAME_VALUE * (1 + Math.abs(level))) {
          branch = (triggering[k] ? values : right)[layout.branch(k)];
        }
        if (g != Kernel.DORMANT && branch != values[layout.branch(k)]) {
          values[layout.branch(k)] = branch;
          changes++;
        }
      }
    }
  }

  private void adopt(double[] source, int slot, int count) {
    System.arraycopy(source, slot, values, slot, count);
  }

  private double[] evaluate(Kernel kernel) {
    return Frame.evaluate(kernel, values);
  }

  private static boolean same(double[] a, double[] b, int count) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, Math.abs(b[i]));
    }
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(a[i] - b[i]) <= SAME_VALUE * (Math.abs(b[i]) + 1e-4 * largest) + 1e-14)) {
        return false;
      }
    }
    return true;
  }
}
