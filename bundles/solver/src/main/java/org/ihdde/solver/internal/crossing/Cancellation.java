package org.ihdde.solver.internal.crossing;

import java.util.HashMap;
import java.util.Map;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Kernel;

/**
 * Tells values that rounding has left of a cancellation from those of a function that saturates.
 * The samples of both are a few round numbers, such as -1 and 1 for a steep tanh.
 */
final class Cancellation {
  private final Frame frame;
  private final SwitchingSurfaces surfaces;
  private final Map<Kernel, ErrorPropagation> propagations = new HashMap<>();

  Cancellation(Frame frame, SwitchingSurfaces surfaces) {
    this.frame = frame;
    this.surfaces = surfaces;
  }

  /** Returns whether rounding at the frame can account for a value of a surface's function. */
  boolean explainsValue(int surface, double size) {
    boolean isSwitch = surface < surfaces.switches;
    ErrorPropagation errors =
        propagate(
            isSwitch ? frame.equations.switching() : surfaces.cursor(surface).delay.argument());
    return size <= EventThresholds.FAINT_BANDS * errors.error(isSwitch ? surface : 0);
  }

  /** Returns whether it can account for a push, which comes from the right sides. */
  boolean explainsPush(double size) {
    return size
        <= EventThresholds.FAINT_BANDS * propagate(frame.equations.derivatives()).largestError();
  }

  private ErrorPropagation propagate(Kernel kernel) {
    ErrorPropagation propagation =
        propagations.computeIfAbsent(
            kernel, k -> new ErrorPropagation(frame.structure.formulas(k)));
    kernel.supply(frame.values);
    double[] slotErrors = new double[frame.layout.beforeStart(0)];
    for (int slot = 0; slot < slotErrors.length; slot++) {
      slotErrors[slot] = Math.ulp(frame.values[slot]);
    }
    propagation.evaluate(frame.values, slotErrors);
    return propagation;
  }
}
