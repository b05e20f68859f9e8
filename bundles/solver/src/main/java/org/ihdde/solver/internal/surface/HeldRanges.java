package org.ihdde.solver.internal.surface;

import org.ihdde.solver.internal.bounds.Range;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;

/**
 * The ranges of the slots, where a switch that slides or is capped may take any of its branches.
 */
public final class HeldRanges implements RangeEvaluator.Slots {
  private final RangeEvaluator.Slots others;
  private final SwitchingSurfaces surfaces;
  private final Sliding sliding;
  private final int firstBranch;

  public HeldRanges(RangeEvaluator.Slots others, Dynamics dynamics, SwitchingSurfaces surfaces) {
    this.others = others;
    this.surfaces = surfaces;
    sliding = dynamics.sliding;
    firstBranch = dynamics.frame.layout.branch(0);
  }

  @Override
  public void load(int slot, Range out) {
    int k = slot - firstBranch;
    boolean open =
        k >= 0
            && k < surfaces.switches
            && (surfaces.cap(k) != 0 || sliding.surfaceOf(k) != null || sliding.dependsOnSides(k));
    if (open && surfaces.definition(k).whole()) {
      out.set(surfaces.branch(k) - 1, surfaces.branch(k) + 1);
    } else if (open) {
      out.set(-1, 1);
    } else {
      others.load(slot, out);
    }
  }
}
