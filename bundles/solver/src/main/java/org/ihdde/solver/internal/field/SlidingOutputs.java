package org.ihdde.solver.internal.field;

import java.util.Arrays;
import java.util.BitSet;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Inputs;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Operation;

/**
 * The derivatives of the outputs that are mixed while the solution slides. They need those of the
 * shares, which hold second derivatives of the switching functions. No kernel has these, so they
 * are found by central differences of order 4, with the step that gives the least error.
 */
final class SlidingOutputs {
  private static final int STEPS = 10;
  private static final double SHRINK = 4;
  private static final double LONGEST = 0.01;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Outputs outputs;

  SlidingOutputs(Dynamics dynamics, Outputs outputs) {
    this.dynamics = dynamics;
    this.outputs = outputs;
    frame = dynamics.frame;
  }

  /**
   * Replaces the derivatives of the mixed outputs.
   *
   * @param rates the frame's derivatives by time, of which those of the inputs are read
   * @param changes of the variables, and then of the outputs
   */
  void correct(double t, double[] direction, double[] rates, double[] changes) {
    int first = frame.layout.variables();
    BitSet mixed = mixedOutputs();
    if (mixed.isEmpty()) {
      return;
    }
    double[] errors = new double[changes.length];
    Arrays.fill(errors, Double.POSITIVE_INFINITY);
    double[] last = new double[changes.length];
    double size = LONGEST * reach(t, direction);
    for (int k = 0; k < STEPS; k++, size /= SHRINK) {
      double[] farBelow = shifted(t, direction, rates, -2 * size);
      double[] below = shifted(t, direction, rates, -size);
      double[] above = shifted(t, direction, rates, size);
      double[] farAbove = shifted(t, direction, rates, 2 * size);
      for (int o = mixed.nextSetBit(0); o >= 0; o = mixed.nextSetBit(o + 1)) {
        int i = first + o;
        double estimate = (8 * (above[i] - below[i]) - (farAbove[i] - farBelow[i])) / (12 * size);
        double error = Math.abs(estimate - last[i]) + Frame.ROUNDING * Math.abs(above[i]) / size;
        if (k == 0 || error < errors[i]) {
          changes[i] = estimate;
          errors[i] = k == 0 ? errors[i] : error;
        }
        last[i] = estimate;
      }
    }
  }

  private BitSet mixedOutputs() {
    Formulas formulas = frame.structure.formulas(frame.equations.outputs());
    boolean[] marks = new boolean[formulas.size()];
    for (int node = 0; node < marks.length; node++) {
      int k = formulas.operand(node, 0) - frame.layout.branch(0);
      marks[node] =
          formulas.operations()[node] == Operation.SLOT
              && k >= 0
              && k < frame.layout.switches()
              && (dynamics.sliding.surfaceOf(k) != null || dynamics.sliding.dependsOnSides(k));
    }
    formulas.markUsers(marks);
    BitSet mixed = new BitSet();
    for (int o = 0; o < formulas.results().length; o++) {
      mixed.set(o, marks[formulas.results()[o]]);
    }
    return mixed;
  }

  /** Returns how far along the direction the fastest slot changes by its own size. */
  private double reach(double t, double[] direction) {
    double reach = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < direction.length; slot++) {
      if (direction[slot] != 0) {
        double peak = slot < frame.layout.states() ? dynamics.scales.peak(slot) : 1;
        double scale =
            slot == frame.layout.time()
                ? frame.span(t)
                : Math.max(Math.abs(frame.values[slot]), peak > 0 ? peak : 1);
        reach = Math.min(reach, scale / Math.abs(direction[slot]));
      }
    }
    return reach < Double.POSITIVE_INFINITY ? reach : 1;
  }

  /** Returns the variables and outputs some way along the direction, and leaves all as it was. */
  private double[] shifted(double t, double[] direction, double[] rates, double way) {
    Layout layout = frame.layout;
    Inputs inputs = dynamics.past.inputs;
    double[] kept = frame.values.clone();
    double[] levels = new double[layout.variables()];
    double passed = way * direction[layout.time()];
    for (int slot = 0; slot < kept.length; slot++) {
      frame.values[slot] += way * direction[slot];
    }
    for (int slot = layout.input(0); slot < levels.length; slot++) {
      levels[slot] = inputs.level(slot);
      inputs.setLevel(slot, levels[slot] + (way * direction[slot] - passed * rates[slot]));
    }
    double[] values = new double[layout.variables() + frame.equations.outputs().size()];
    try {
      outputs.evaluate(t + passed, values);
    } finally {
      for (int slot = layout.input(0); slot < levels.length; slot++) {
        inputs.setLevel(slot, levels[slot]);
      }
      System.arraycopy(kept, 0, frame.values, 0, kept.length);
    }
    return values;
  }
}
