package org.ihdde.solver.internal.algebraic;

import java.util.BitSet;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.RowGradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.quadrature.Quadrature;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.jspecify.annotations.Nullable;

/** An integral, or the readings of a delay, as a function of the frame. */
abstract class Term {
  /** The first of the slots that it fills, and their number. */
  final int slot;

  final int count;

  /**
   * Whether it moves with the unknowns of its block, rather than only standing in a loop with them.
   */
  boolean moves;

  private Term(int slot, int count) {
    this.slot = slot;
    this.count = count;
  }

  abstract void evaluate(double[] values);

  /** Returns the slots that it may depend on. */
  abstract BitSet columns(boolean byConstants);

  /** Adds the derivatives of one of its values by the slots. It has just been evaluated. */
  abstract void addGradient(double[] values, int value, boolean byConstants, double[] out);

  /** Returns a bound on the error of its last values, beyond rounding. */
  double error() {
    return 0;
  }

  static final class OfIntegral extends Term {
    final Quadrature quadrature;

    OfIntegral(Quadrature quadrature) {
      super(quadrature.integral.slot(), 1);
      this.quadrature = quadrature;
    }

    @Override
    void evaluate(double[] values) {
      quadrature.evaluate(values);
    }

    @Override
    BitSet columns(boolean byConstants) {
      return quadrature.gradient(byConstants).columns();
    }

    @Override
    void addGradient(double[] values, int value, boolean byConstants, double[] out) {
      quadrature.gradient(byConstants).add(values, 1, out, null);
    }

    @Override
    double error() {
      return quadrature.error();
    }
  }

  static final class OfDelay extends Term {
    private final Cursor cursor;
    private final Step step;
    private final Kernel argument;
    private final int time;
    private final double[] result;
    private final double[] slopes;
    private final @Nullable Gradient[] gradients = new Gradient[2];
    private final RowGradient row = new RowGradient();

    OfDelay(Cursor cursor, Kernel argument, Step step, Layout layout) {
      super(cursor.slot, cursor.variables.length);
      this.cursor = cursor;
      this.step = step;
      this.argument = argument;
      time = layout.time();
      result = Frame.results(argument);
      slopes = new double[slot + count];
    }

    @Override
    void evaluate(double[] values) {
      argument.evaluate(values, result);
      cursor.readAt(result[0], values[time], values);
    }

    private Gradient gradient(boolean byConstants) {
      Gradient gradient = gradients[byConstants ? 1 : 0];
      if (gradient == null) {
        gradient = new Gradient(argument, byConstants);
        gradients[byConstants ? 1 : 0] = gradient;
      }
      return gradient;
    }

    @Override
    BitSet columns(boolean byConstants) {
      return RowGradient.columns(gradient(byConstants), 0);
    }

    @Override
    void addGradient(double[] values, int value, boolean byConstants, double[] out) {
      System.arraycopy(step.slope, 0, slopes, 0, step.states);
      cursor.slopes(1, slopes);
      gradient(byConstants).evaluate(values);
      row.add(gradient(byConstants), 0, slopes[slot + value], out);
    }
  }
}
