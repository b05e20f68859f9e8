package org.ihdde.solver.internal.crossing;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Kernel;

/**
 * Watches the switches that are capped, as {@code x} is by {@code x' = if x <= 1 then u else 0}.
 * The branch on the surface pushes to a side where nothing moves, so that side's branch is held
 * until the push turns round. Unlike sliding, any number of switches can be capped at once.
 */
final class CapRates {
  private final Dynamics dynamics;
  private final Frame frame;
  private final SwitchingSurfaces surfaces;
  private final double[] held;
  private final double[] functions;
  private final double[] slopes;
  private final double[] slotRates;

  CapRates(Dynamics dynamics, SwitchingSurfaces surfaces) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    frame = dynamics.frame;
    held = new double[surfaces.switches];
    functions = Frame.results(frame.equations.switching());
    slopes = dynamics.newSlopes();
    slotRates = new double[frame.layout.beforeStart(0)];
  }

  /**
   * Writes how fast each switching function would move if the capped ones held the branch on their
   * surface.
   *
   * @param values the functions as they are; those that are dormant there follow their values here
   */
  void pushes(double t, double[] values, double[] out, int offset) {
    int first = frame.layout.branch(0);
    System.arraycopy(frame.values, first, held, 0, held.length);
    for (int k = 0; k < held.length; k++) {
      if (surfaces.cap(k) != 0) {
        frame.values[first + k] = surfaces.lower(k);
      }
    }
    for (int pass = 0, changes = 1; changes > 0 && pass <= held.length; pass++) {
      dynamics.past.read(t, dynamics.past.cursors);
      frame.equations.switching().evaluate(frame.values, functions);
      changes = 0;
      for (int k = 0; k < held.length; k++) {
        double branch = surfaces.branchOf(k, functions[k]);
        boolean woken = values[k] == Kernel.DORMANT && functions[k] != Kernel.DORMANT;
        if (woken && !Double.isNaN(branch) && branch != frame.values[first + k]) {
          frame.values[first + k] = branch;
          changes++;
        }
      }
    }
    dynamics.evaluate(t, slopes);
    dynamics.past.read(t, dynamics.past.cursors);
    dynamics.slotRates(t, slopes, slotRates);
    dynamics.switchingGradient().along(slotRates, out, offset);
    System.arraycopy(held, 0, frame.values, first, held.length);
  }
}
