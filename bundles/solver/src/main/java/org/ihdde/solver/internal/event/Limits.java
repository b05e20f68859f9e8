package org.ihdde.solver.internal.event;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Outputs;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** The variables and outputs on both sides of the latest instant, and whether any has jumped. */
public final class Limits {
  /** A kink in an output, met a rounding error off, differs by up to twice its band. */
  private static final double BANDS = 4;

  /** The variables and then the outputs, just before the time of the latest instant. */
  public final double[] left;

  private final Frame frame;
  private final Outputs outputs;
  private final double[] right;
  private final double[] uncertainty;
  private final double[] leftBands;
  private final double[] rightBands;

  /**
   * Tells how far rounding moves the outputs, where a branch, a delay or an input can kink them.
   */
  private final @Nullable Gradient gradient;

  private double time = Double.NaN;
  private boolean jumped;

  Limits(Dynamics dynamics, Outputs outputs, double[] uncertainty) {
    this.outputs = outputs;
    this.uncertainty = uncertainty;
    frame = dynamics.frame;
    Kernel kernel = frame.equations.outputs();
    gradient =
        frame.readsBeyondVariables(kernel) || frame.layout.inputs() > 0
            ? new Gradient(kernel, false)
            : null;
    leftBands = new double[kernel.size()];
    rightBands = new double[kernel.size()];
    left = new double[frame.layout.variables() + kernel.size()];
    right = new double[left.length];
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
      outputJumped |=
          Math.abs(right[i] - left[i]) > (band < Double.POSITIVE_INFINITY ? BANDS * band : 0);
    }
    jumped = outputJumped;
    for (int i = 0; i < frame.layout.input(0); i++) {
      jumped |= Math.abs(right[i] - left[i]) > uncertainty[i];
    }
    return outputJumped;
  }

  private void evaluate(double[] values, double[] bands) {
    outputs.evaluate(time, values);
    if (gradient != null) {
      gradient.evaluate(frame.values);
      gradient.spread(uncertainty, bands, 0);
    }
  }

  void transfer(Transfer transfer) {
    transfer.numbers(left);
    transfer.numbers(leftBands);
    time = transfer.number(time);
    jumped = transfer.flag(jumped);
  }
}
