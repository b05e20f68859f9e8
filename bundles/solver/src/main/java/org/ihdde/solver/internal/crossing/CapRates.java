package org.ihdde.solver.internal.crossing;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.TrialBranches;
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
  private final TrialBranches trial;
  private final double[] functions;
  private final double[] slopes;
  private final double[] slotRates;

  CapRates(Dynamics dynamics, SwitchingSurfaces surfaces) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    frame = dynamics.frame;
    trial = new TrialBranches(frame);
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
    for (int k = 0; k < surfaces.switches; k++) {
      if (surfaces.cap(k) != 0) {
        trial.set(k, surfaces.branchOf(k, surfaces.lower(k)));
      }
    }
    boolean changed = true;
    for (int pass = 0; changed && pass <= surfaces.switches; pass++) {
      dynamics.past.read(t, dynamics.past.cursors);
      frame.equations.switching().evaluate(frame.values, functions);
      changed = false;
      for (int k = 0; k < surfaces.switches; k++) {
        if (values[k] == Kernel.DORMANT && functions[k] != Kernel.DORMANT) {
          changed |= trial.set(k, surfaces.branchOf(k, functions[k]));
        }
      }
    }
    dynamics.evaluate(t, slopes);
    dynamics.past.read(t, dynamics.past.cursors);
    dynamics.slotRates(t, slopes, slotRates);
    dynamics.switchingGradient().along(slotRates, out, offset);
    trial.undo();
  }
}
