package org.ihdde.solver.internal.field;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.StateBound;
import org.ihdde.solver.spi.Supply;

/** Evaluates the outputs. While the solution slides, numbers are mixed as the derivatives are. */
public final class Outputs {
  private final Dynamics dynamics;
  private final Kernel kernel;
  private final double[] results;
  private final double[] slopes;
  private final StateBound[] bounds;
  private final double[] unbounded;

  public Outputs(Dynamics dynamics) {
    this.dynamics = dynamics;
    kernel = dynamics.frame.equations.outputs();
    results = Frame.results(kernel);
    slopes = dynamics.newSlopes();
    bounds = dynamics.frame.equations.bounds().toArray(new StateBound[0]);
    unbounded = new double[bounds.length];
  }

  /** Writes the variables and then the outputs at a time, for the states in the frame. */
  public void evaluate(double t, double[] out) {
    double[] values = dynamics.frame.values;
    for (int b = 0; b < bounds.length; b++) {
      double value = values[bounds[b].state()];
      double limit = values[bounds[b].limit()];
      unbounded[b] = value;
      values[bounds[b].state()] =
          (bounds[b].upper() ? value > limit : value < limit) ? limit : value;
    }
    evaluateWithin(t, out);
    for (int b = bounds.length - 1; b >= 0; b--) {
      values[bounds[b].state()] = unbounded[b];
    }
    Supply supply = dynamics.frame.equations.supply();
    if (supply != null) {
      // The frame's guess is that of the step's start, and would show where the steps lie.
      for (Supply.Algebraic algebraic : supply.algebraics()) {
        out[algebraic.variable()] = out[dynamics.frame.layout.variables() + algebraic.output()];
      }
    }
  }

  private void evaluateWithin(double t, double[] out) {
    Frame frame = dynamics.frame;
    int first = frame.layout.variables();
    if (kernel.size() == 0) {
      dynamics.past.inputs.write(t, frame.values);
    } else {
      dynamics.past.read(t, dynamics.past.cursors);
      dynamics.domains.evaluate(kernel, results);
      System.arraycopy(results, 0, out, first, kernel.size());
    }
    System.arraycopy(frame.values, 0, out, 0, first);
    if (dynamics.sliding.active() && kernel.size() > 0) {
      dynamics.sliding.blend(t, slopes);
      dynamics.sliding.mix(t, kernel, results);
      for (int i = 0; i < kernel.size(); i++) {
        if (!frame.structure.variables().get(first + i).logical()) {
          out[first + i] = results[i];
        }
      }
    }
  }
}
