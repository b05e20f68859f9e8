package org.ihdde.solver.internal.sensitivity;

import static org.ihdde.solver.internal.past.Polynomials.TERMS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.linear.Assignment.Apply;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.linear.Assignment.Shift;
import org.ihdde.solver.internal.linear.Machine;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;

/**
 * The rows that hold a run's derivatives by the parameters. The frame's come first, slot for slot.
 * Its states and readings are scratch space, and its time is zero except while a time moves.
 */
final class Tangent {
  final Dynamics dynamics;
  final Frame frame;
  final Layout layout;
  final Machine machine;

  /** A row that stays zero. */
  final int zero;

  /** The polynomial of the step in hand, term by term; term 0 holds the variables at its start. */
  final int step;

  /** A frame with the constants, for going back to an earlier point. */
  private final double[] revisited;

  private final Map<Kernel, Linearized> kernels = new HashMap<>();

  /** A kernel's gradient, and rows for its temporaries and results. */
  record Linearized(Gradient gradient, int scratch, int results) {
    /** Returns the kernel's derivative at a frame, from the frame's rows to some others. */
    Apply at(double[] values, int to) {
      gradient.evaluate(values);
      double[] partials = Arrays.copyOf(gradient.partials, gradient.columns.length);
      return new Apply(to, 0, scratch, gradient, () -> partials);
    }
  }

  Tangent(Dynamics dynamics, Machine machine) {
    this.dynamics = dynamics;
    this.machine = machine;
    frame = dynamics.frame;
    layout = frame.layout;
    revisited = frame.values.clone();
    machine.allocate(layout.size());
    zero = machine.allocate(1);
    step = machine.allocate(TERMS * layout.variables());
  }

  Linearized linearized(Kernel kernel) {
    Linearized known = kernels.get(kernel);
    if (known == null) {
      Gradient gradient = new Gradient(kernel, true);
      known =
          new Linearized(
              gradient, machine.allocate(gradient.temporaries), machine.allocate(kernel.size()));
      kernels.put(kernel, known);
    }
    return known;
  }

  /**
   * Returns a kernel's derivative at the frame, worked out only when it is used. A tape then holds
   * a few numbers for it, however many parameters there are.
   */
  Apply deferred(Linearized kernel, int to) {
    double[] point = Arrays.copyOf(frame.values, layout.constant(0));
    Gradient gradient = kernel.gradient();
    return new Apply(
        to,
        0,
        kernel.scratch(),
        gradient,
        () -> {
          System.arraycopy(point, 0, revisited, 0, point.length);
          gradient.evaluate(revisited);
          return gradient.partials;
        });
  }

  /** Differentiates a kernel at a frame, and returns the first row of its results. */
  int differentiate(Kernel kernel, double[] values) {
    Linearized linearized = linearized(kernel);
    machine.run(linearized.at(values, linearized.results()));
    return linearized.results();
  }

  /** Fills the start values and the constants from the rows of what the setup kernel reads. */
  void setUp(int given) {
    Linearized setup = linearized(frame.equations.setup());
    setup.gradient().evaluate(frame.given);
    machine.run(
        new Apply(
            setup.results(),
            given,
            setup.scratch(),
            setup.gradient(),
            () -> setup.gradient().partials));
    int variables = layout.variables();
    machine.run(Combine.copy(step, setup.results(), variables));
    machine.run(Combine.copy(layout.constant(0), setup.results() + variables, layout.constants()));
    clearDrivenInputs();
    machine.directions().index(layout.constant(0), layout.size());
    holdTime();
  }

  /** From a signal's first point on, its input no longer follows the parameters. */
  void clearDrivenInputs() {
    for (int slot = layout.input(0); slot < layout.variables(); slot++) {
      if (dynamics.past.inputs.followsSignal(slot)) {
        machine.run(Combine.clear(step + slot, 1));
      }
    }
  }

  /** Returns how fast each variable changes at a time, given the states' derivatives. */
  double[] rates(double t, double[] slopes) {
    double[] rates = new double[layout.variables()];
    System.arraycopy(slopes, 0, rates, 0, layout.states());
    dynamics.past.inputs.writeSlopes(t, rates);
    return rates;
  }

  /** Fills the frame's variables and time with total derivatives, for a time that moves. */
  void moveTime(int variables, double[] rates, int clock) {
    machine.run(new Shift(0, variables, rates, clock));
    machine.run(Combine.copy(layout.time(), clock, 1));
  }

  /** Turns the frame's total derivatives back into ones at a fixed time. */
  void fixTime(int variables, double[] rates, int clock) {
    double[] back = new double[rates.length];
    for (int i = 0; i < back.length; i++) {
      back[i] = -rates[i];
    }
    machine.run(new Shift(variables, 0, back, clock));
  }

  /** Puts the variables at the start of the step into the frame, at a fixed time. */
  void holdTime() {
    machine.run(Combine.copy(0, step, layout.variables()));
    machine.run(Combine.clear(layout.time(), 1));
  }

  /** Returns a new row with the sum of multiples of two others. */
  int sum(double a, int first, double b, int second) {
    int row = machine.allocate(1);
    machine.run(Combine.sum(row, a, first, b, second));
    return row;
  }
}
