package org.ihdde.solver.internal.field;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Kernel;

/** Evaluates the outputs. While the solution slides, they are mixed as the derivatives are. */
public final class Outputs {
  private final Dynamics dynamics;
  private final Kernel kernel;
  private final double[] below;
  private final double[] above;
  private final double[] slopes;

  public Outputs(Dynamics dynamics) {
    this.dynamics = dynamics;
    kernel = dynamics.frame.equations.outputs();
    below = Frame.results(kernel);
    above = Frame.results(kernel);
    slopes = dynamics.newSlopes();
  }

  /** Writes the variables and then the outputs at a time, for the states in the frame. */
  public void evaluate(double t, double[] out) {
    Frame frame = dynamics.frame;
    int first = frame.layout.variables();
    if (kernel.size() == 0) {
      dynamics.past.inputs.write(t, frame.values);
    } else {
      evaluateSide(t, below);
      System.arraycopy(below, 0, out, first, kernel.size());
    }
    System.arraycopy(frame.values, 0, out, 0, first);
    Sliding sliding = dynamics.sliding;
    if (sliding.active() && kernel.size() > 0) {
      sliding.blend(t, slopes);
      sliding.takeSide(-1);
      evaluateSide(t, below);
      sliding.takeSide(1);
      evaluateSide(t, above);
      sliding.takeSide(0);
      for (int i = 0; i < kernel.size(); i++) {
        if (below[i] != above[i] && !frame.structure.variables().get(first + i).logical()) {
          out[first + i] = sliding.mix(below[i], above[i]);
        }
      }
    }
  }

  private void evaluateSide(double t, double[] results) {
    dynamics.past.read(t, dynamics.past.cursors);
    kernel.evaluate(dynamics.frame.values, results);
  }
}
