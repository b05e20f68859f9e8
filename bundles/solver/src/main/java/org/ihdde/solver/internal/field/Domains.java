package org.ihdde.solver.internal.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Kernel;

/**
 * Tells a true NaN from an argument of a root, a power or an arc that is outside its domain only by
 * the solver's error. Kernels take any such argument to the edge of its domain, unless asked not
 * to.
 */
public final class Domains {
  private final Frame frame;
  private final StateScales scales;
  private final int floor;
  private final Map<Kernel, ErrorPropagation> propagations = new HashMap<>();
  private double[] errors = {};

  Domains(Frame frame, StateScales scales) {
    this.frame = frame;
    this.scales = scales;
    floor = frame.layout.domainFloor();
  }

  /** Returns whether a kernel has such a function of something that moves. */
  public boolean limit(Kernel kernel) {
    return Arrays.binarySearch(kernel.reads(), floor) >= 0;
  }

  /** Evaluates a kernel at the frame, and returns whether an argument may have left its domain. */
  boolean evaluateAtEdge(Kernel kernel, double[] out) {
    frame.values[floor] = Double.NEGATIVE_INFINITY;
    kernel.evaluate(frame.values, out);
    frame.values[floor] = 0;
    for (int i = kernel.size() - 1; i >= 0; i--) {
      if (Double.isNaN(out[i])) {
        kernel.evaluate(frame.values, out);
        return true;
      }
    }
    return false;
  }

  /** Evaluates a kernel at the frame. A result is NaN if the solver's error cannot excuse it. */
  public void evaluate(Kernel kernel, double[] out) {
    if (!limit(kernel)) {
      kernel.evaluate(frame.values, out);
    } else if (evaluateAtEdge(kernel, out)) {
      ErrorPropagation propagation = propagations.get(kernel);
      if (propagation == null) {
        propagation = new ErrorPropagation(frame.structure.formulas(kernel));
        propagations.put(kernel, propagation);
        errors = new double[frame.layout.beforeStart(0)];
      }
      scales.writeGlobalErrors(errors);
      frame.values[floor] = Double.NEGATIVE_INFINITY;
      propagation.evaluate(frame.values, errors);
      frame.values[floor] = 0;
      for (int i = 0; i < kernel.size(); i++) {
        out[i] = Double.isNaN(propagation.value(i)) ? Double.NaN : out[i];
      }
    }
  }
}
