package org.ihdde.solver.internal.crossing;

import org.ihdde.solver.internal.bounds.Range;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.bounds.Resolution;
import org.ihdde.solver.internal.bounds.StepRanges;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.surface.HeldRanges;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the switching functions on an interval that has been sampled, since samples alone miss a
 * narrow spike, and can take many periods for none.
 */
public final class SwitchRanges {
  private final Dynamics dynamics;
  private final SwitchingSurfaces surfaces;
  private final @Nullable RangeEvaluator evaluator;
  private @Nullable StepRanges step;
  private @Nullable HeldRanges slots;
  private double from;
  private double to;
  private boolean known;
  private boolean resolved;

  public SwitchRanges(Dynamics dynamics, SwitchingSurfaces surfaces) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    Frame frame = dynamics.frame;
    RangeEvaluator made =
        new RangeEvaluator(
            frame.structure.formulas(frame.equations.switching()),
            frame.layout,
            Resolution.INTERPOLATION);
    evaluator = made.hasSuspects() || dynamics.past.watched.length > 0 ? made : null;
  }

  /** Chooses the interval. Nothing is worked out before it is asked for. */
  void over(double from, double to) {
    this.from = from;
    this.to = to;
    known = false;
  }

  /** Returns a guard's range, or null if samples can be trusted with it. */
  @Nullable Range of(int guard) {
    if (evaluator == null || guard >= surfaces.switches) {
      return null;
    }
    if (!known) {
      if (step == null || slots == null) {
        step = new StepRanges(dynamics.frame, dynamics.past);
        slots = new HeldRanges(step, dynamics, surfaces);
      }
      known = true;
      resolved = !step.over(from, to, dynamics.past.watched) && evaluator.resolved(slots);
      if (!resolved) {
        evaluator.evaluate(slots);
      }
    }
    return resolved || !(evaluator.result(guard).hidden() > 0) ? null : evaluator.result(guard);
  }
}
