package org.ihdde.solver.internal.surface;

import java.util.Arrays;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Step;

/** How far rounding can have moved each slot of the frame, up to the readings, at an instant. */
public final class RoundingErrors {
  private final Frame frame;
  private final Step step;
  private final StateScales scales;
  private final double[] errors;

  public RoundingErrors(Frame frame, Step step, StateScales scales) {
    this.scales = scales;
    this.frame = frame;
    this.step = step;
    errors = new double[frame.layout.beforeStart(0)];
  }

  public double of(int slot) {
    return errors[slot];
  }

  /** Writes how far these errors can move each result of a kernel, from {@code out[offset]} on. */
  public void spread(Gradient gradient, double[] out, int offset) {
    gradient.spread(errors, out, offset);
  }

  /** Starts afresh, with the rounding of the step's polynomial up to a time. */
  public void reset(double until) {
    Arrays.fill(errors, 0);
    if (step.hasPolynomial()) {
      double[][] c = step.coefficients;
      double theta = (until - step.start) / step.size;
      for (int i = 0; i < step.states; i++) {
        double moved = theta * (Math.abs(c[1][i]) + Math.abs(c[2][i]));
        errors[i] = Frame.ROUNDING * (Math.abs(c[0][i]) + moved);
      }
    }
  }

  /** Takes in the rounding of the frame's values, and how far they move while time stands still. */
  void include(double[] slotRates) {
    double resolution = frame.resolution(step.start);
    for (int slot = 0; slot < errors.length; slot++) {
      double speed = Math.abs(slotRates[slot]);
      double rounding = Frame.ROUNDING * Math.abs(frame.values[slot]);
      double error = speed < Double.POSITIVE_INFINITY ? rounding + speed * resolution : rounding;
      if (slot < step.states && scales.peak(slot) > 0) {
        error =
            Math.min(
                error,
                EventThresholds.LARGEST_ROUNDING
                    * Math.max(scales.peak(slot), Math.abs(frame.values[slot])));
      }
      if (error > errors[slot] && error < Double.POSITIVE_INFINITY) {
        errors[slot] = error;
      }
    }
    // Discretes are exact.
    Arrays.fill(errors, frame.layout.states(), frame.layout.input(0), 0);
    for (int slot = frame.layout.input(0); slot < frame.layout.variables(); slot++) {
      errors[slot] = frame.structure.isDiscrete(slot) ? 0 : errors[slot];
    }
  }

  /** Notes that an action has given a variable a new value, which has none of the old errors. */
  public void forget(int variable) {
    errors[variable] = 0;
  }
}
