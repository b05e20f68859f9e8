package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.branch.Contact;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Corners;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Switch;

/**
 * Finds the contacts with a switching surface that are no clean crossings: grazing it, starting or
 * landing on it, and resting on it. Each is a kink if the parameters move the function and the two
 * sides differ (Lenz 9.1.11).
 */
final class ContactCheck {
  /** A function this many tolerances from its level may as well be on it. */
  private static final double NEAR = 10;

  private static final double LOOSEST = 1e-6;

  /** The probe changes each parameter by about its own size; less than this is cancellation. */
  private static final double STILL = 1e-13;

  private record Approach(int surface, double time, double margin) {}

  private final Tangent tangent;
  private final PastTangent history;
  private final StepTangent stepTangent;
  private final Smoothness smoothness;
  private final BranchSelector selector;
  private final Crossing crossing;
  private final SwitchingSurfaces surfaces;
  private final Frame frame;
  private final Past past;
  private final Kernel switching;
  private final List<Approach> approaches = new ArrayList<>();

  /** The largest change that the probe has made to each switching function at an instant. */
  private final double[] peaks;

  ContactCheck(
      Tangent tangent,
      PastTangent history,
      StepTangent stepTangent,
      Smoothness smoothness,
      SwitchingSurfaces surfaces,
      BranchSelector selector,
      Crossing crossing) {
    this.tangent = tangent;
    this.history = history;
    this.stepTangent = stepTangent;
    this.smoothness = smoothness;
    this.surfaces = surfaces;
    this.selector = selector;
    this.crossing = crossing;
    frame = tangent.frame;
    past = tangent.dynamics.past;
    switching = frame.equations.switching();
    peaks = new double[surfaces.switches];
  }

  void beginStep() {
    approaches.clear();
  }

  /** Notes where a function turns round in the step in hand, and how far from a level. */
  void approach(int surface, double time, double margin) {
    if (!surfaces.isDelay(surface) && !surfaces.definition(surface).kink()) {
      approaches.add(new Approach(surface, time, margin));
    }
  }

  /** Checks the step in hand, and leaves the states at its end in the frame. */
  void checkStep() {
    double[] end = Arrays.copyOf(frame.values, past.step.states);
    for (Approach approach : approaches) {
      int k = approach.surface();
      if (approach.time() < past.step.end) {
        past.step.statesAt(approach.time(), frame.values);
        past.read(approach.time(), past.cursors);
        if (approach.margin() <= nearness(k)
            && sidesDiffer(k)
            && moves(k, inStep(approach.time()))) {
          smoothness.kink(approach.time(), "it grazes a switching surface", surfaces.origin(k));
        }
      }
    }
    System.arraycopy(end, 0, frame.values, 0, end.length);
    for (int k = 0, rows = -1; k < surfaces.switches; k++) {
      Contact contact = selector.contact(k);
      if (contact.live() && contact.touching() && contact.side() == 0) {
        rows = rows < 0 ? inStep(past.step.end) : rows;
        // A floor holds the same branch on its level as above it, so it may have left unseen.
        boolean stays =
            surfaces.resting(k)
                || tangent.linearized(switching).gradient().results[k] == contact.level();
        if (stays && moves(k, rows)) {
          smoothness.kink(
              past.step.start,
              "it rests on a switching surface that the parameters would move it off",
              surfaces.origin(k));
        }
      }
    }
  }

  private int inStep(double t) {
    stepTangent.statesAt(t, 0);
    history.read(t, past.cursors, past.step.slope, true, tangent.machine::run);
    return tangent.differentiate(switching, frame.values);
  }

  /** Checks that the crossings which make something jump are not tangential. */
  void checkCrossings(List<Trigger> triggers) {
    for (Trigger trigger : triggers) {
      if (trigger.kind() != Trigger.Kind.SWITCH) {
        continue;
      }
      int k = trigger.index();
      double rate = selector.arrivals().rate(k);
      double change = Math.abs(rate * tangent.machine.probe(trigger.clock()));
      peaks[k] = Math.max(peaks[k], change);
      // The parabola through the crossing would turn round this far beyond the level.
      double depth = rate * rate / (2 * Math.abs(crossing.curvature(k)));
      if (trigger.jumps() && change > 0 && depth <= nearness(k) && sidesDiffer(k)) {
        smoothness.kink(past.step.start, "it grazes a switching surface", trigger.origin());
      }
    }
  }

  /** Checks the switches that end an instant on their surface without having crossed it. */
  void checkLandings(List<Trigger> triggers, boolean started) {
    boolean[] crossed = new boolean[surfaces.switches];
    for (Trigger trigger : triggers) {
      if (trigger.kind() == Trigger.Kind.SWITCH) {
        crossed[trigger.index()] = true;
      }
    }
    double t = past.step.start;
    for (int k = 0, rows = -1; k < surfaces.switches; k++) {
      Contact contact = selector.contact(k);
      if (crossed[k] || !contact.live() || !contact.touching() || surfaces.definition(k).kink()) {
        continue;
      }
      if (rows < 0) {
        history.read(t, past.cursors, past.step.slope, false, tangent.machine::run);
        rows = tangent.differentiate(switching, frame.values);
      }
      if (moves(k, rows) && sidesDiffer(k)) {
        smoothness.kink(
            t,
            "it " + (started ? "lands" : "starts") + " exactly on a switching surface",
            surfaces.origin(k));
      }
    }
  }

  /** Checks what changes only at events, and is exactly on an edge: {@code abs(p)} at p = 0. */
  void checkCorners() {
    Corners corners = frame.equations.corners();
    if (corners.places().isEmpty()) {
      return;
    }
    double t = past.step.start;
    past.read(t, past.cursors);
    double[] functions = Frame.evaluate(corners.functions(), frame.values);
    for (int c = 0, rows = -1; c < corners.places().size(); c++) {
      Corners.Corner corner = corners.places().get(c);
      double edge = corner.whole() ? Math.rint(functions[c]) : 0;
      if (functions[c] != edge || functions[c] == Kernel.DORMANT) {
        continue;
      }
      if (rows < 0) {
        history.read(t, past.cursors, past.step.slope, false, tangent.machine::run);
        rows = tangent.differentiate(corners.functions(), frame.values);
      }
      if (Math.abs(tangent.machine.probe(rows + c)) > STILL * (1 + Math.abs(edge))) {
        smoothness.kink(
            t,
            "a value is exactly on an edge that the parameters would move it off",
            corner.origin());
      }
    }
  }

  private boolean moves(int k, int rows) {
    double change = tangent.machine.probe(rows + k);
    return smoothness.differ(change, 0, peaks[k] + nearness(k) / LOOSEST / NEAR * 1e-3);
  }

  /** Returns how far the solver's error can move a switching function at the frame. */
  private double nearness(int k) {
    double relative = Math.max(1e-13, Math.min(LOOSEST, frame.settings.relativeTolerance()));
    StateScales scales = tangent.dynamics.scales;
    double[] amounts = new double[frame.values.length];
    for (int slot = 0; slot < tangent.layout.beforeStart(0); slot++) {
      int variable = frame.structure.variableOf(slot);
      if (variable >= 0 && variable < past.step.states) {
        double absolute =
            Math.min(
                scales.absolute(variable),
                1e-3 * LOOSEST * (scales.automatic ? scales.peak(variable) : 1));
        amounts[slot] = relative * Math.abs(frame.values[slot]) + absolute;
      }
    }
    for (int slot = tangent.layout.constant(0); slot < amounts.length; slot++) {
      amounts[slot] = Frame.ROUNDING * Math.abs(frame.values[slot]);
    }
    Gradient gradient = tangent.linearized(switching).gradient();
    gradient.evaluate(frame.values);
    double[] spreads = new double[surfaces.switches];
    gradient.spread(amounts, spreads, 0);
    return NEAR * spreads[k];
  }

  /**
   * Returns whether a derivative or an event's condition depends on a switch's side, at the frame.
   */
  private boolean sidesDiffer(int k) {
    if (frame.structure.isWatched(tangent.layout.branch(k))) {
      // The other side wakes switches or delays, whose values the frame does not hold.
      return true;
    }
    double[] below = frame.values.clone();
    double[] above = frame.values.clone();
    int slot = tangent.layout.branch(k);
    Switch definition = surfaces.definition(k);
    double level = definition.nearestLevel(Frame.evaluate(switching, below)[k]);
    below[slot] = definition.branch(level, -1);
    above[slot] = definition.branch(level, 1);
    double[] one = Frame.evaluate(frame.equations.conditions(), below);
    double[] other = Frame.evaluate(frame.equations.conditions(), above);
    boolean differ =
        !Arrays.equals(
            one,
            0,
            frame.equations.conditions().size(),
            other,
            0,
            frame.equations.conditions().size());
    one = Frame.evaluate(frame.equations.derivatives(), below);
    other = Frame.evaluate(frame.equations.derivatives(), above);
    double span = frame.span(past.step.start);
    for (int i = 0; i < past.step.states; i++) {
      double unit = tangent.dynamics.scales.automatic ? tangent.dynamics.scales.peak(i) : 1;
      // A side that is undefined here is one that the solution only ever touches.
      differ |=
          !Double.isNaN(one[i] + other[i])
              && smoothness.differ(one[i], other[i], (unit + Math.abs(frame.values[i])) / span);
    }
    return differ;
  }
}
