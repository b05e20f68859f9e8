package org.ihdde.solver.internal.instant;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Outputs;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** The variables and outputs on both sides of the latest instant, and whether any has jumped. */
public final class OneSidedLimits {

  /** The variables and then the outputs, just before the time of the latest instant. */
  private final double[] left;

  private final Frame frame;
  private final Outputs outputs;
  private final double[] right;
  private final RoundingErrors rounding;
  private final double[] leftBands;
  private final double[] rightBands;

  /**
   * Tells how far rounding moves the outputs, where a branch, a delay or an input can kink them.
   */
  private final @Nullable Gradient gradient;

  /** Whether an earlier instant at the same time has had a jump. */
  private boolean jumpedBefore;

  private final boolean[] outputJumps;
  private double time = Double.NaN;
  private boolean jumped;

  public OneSidedLimits(Dynamics dynamics, Outputs outputs, RoundingErrors rounding) {
    this.outputs = outputs;
    this.rounding = rounding;
    frame = dynamics.frame;
    Kernel kernel = frame.equations.outputs();
    gradient =
        frame.readsBeyondVariables(kernel) || frame.layout.inputs() > 0
            ? new Gradient(kernel, false)
            : null;
    leftBands = new double[kernel.size()];
    rightBands = new double[kernel.size()];
    outputJumps = new boolean[kernel.size()];
    left = new double[frame.layout.variables() + kernel.size()];
    right = new double[left.length];
  }

  /** Returns the limit from the left of a variable or an output. */
  public double left(int variable) {
    return left[variable];
  }

  /** Returns the limit from the right of an output. */
  double right(int output) {
    return right[frame.layout.variables() + output];
  }

  /** Returns whether an output has jumped at the latest instant. */
  boolean outputJumped(int output) {
    return outputJumps[output];
  }

  /** Returns the time of the latest instant. */
  public double time() {
    return time;
  }

  /** Returns whether a reported value jumped at the latest instant. */
  public boolean jumped() {
    return jumped;
  }

  /** Takes the frame as the limit from the left, unless an instant has had this time before. */
  void takeLeft(double t) {
    jumpedBefore = jumped && t == time;
    if (t != time) {
      retakeLeft(t);
    }
  }

  void retakeLeft(double t) {
    time = t;
    evaluate(left, leftBands);
  }

  /** Takes the frame as the limit from the right, and returns whether an output has jumped. */
  boolean takeRight() {
    evaluate(right, rightBands);
    boolean outputJumped = false;
    for (int o = 0, i = frame.layout.variables(); i < right.length; o++, i++) {
      double band = leftBands[o] + rightBands[o] + Frame.ROUNDING * Math.abs(right[i]);
      outputJumps[o] =
          Math.abs(right[i] - left[i])
              > (band < Double.POSITIVE_INFINITY ? EventThresholds.OUTPUT_JUMP_BANDS * band : 0);
      outputJumped |= outputJumps[o];
    }
    jumped = outputJumped;
    for (int i = 0; i < frame.layout.input(0); i++) {
      jumped |=
          Math.abs(right[i] - left[i]) > rounding.of(i)
              && frame.structure.supplied.algebraic(i) < 0;
    }
    return outputJumped;
  }

  /** Takes the jumps of the latest instant for none. */
  void overlook() {
    if (!jumpedBefore) {
      jumped = false;
      System.arraycopy(right, 0, left, 0, left.length);
      System.arraycopy(rightBands, 0, leftBands, 0, leftBands.length);
    }
  }

  private void evaluate(double[] values, double[] bands) {
    outputs.evaluate(time, values);
    if (gradient != null) {
      gradient.evaluate(frame.values);
      rounding.spread(gradient, bands, 0);
    }
  }

  /** Returns the limits from the left if a value has jumped at a time, or else none. */
  public double[] save(double t) {
    return jumped && time == t ? left.clone() : new double[0];
  }

  void restore(double[] saved) {
    if (saved.length > 0) {
      System.arraycopy(saved, 0, left, 0, left.length);
      jumped = true;
    }
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(left);
    transfer.numbers(leftBands);
    time = transfer.number(time);
    jumped = transfer.flag(jumped);
  }
}
