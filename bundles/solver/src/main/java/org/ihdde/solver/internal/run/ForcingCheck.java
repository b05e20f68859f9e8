package org.ihdde.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.bounds.Envelope;
import org.ihdde.solver.internal.bounds.Neighbourhood;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.bounds.Resolution;
import org.ihdde.solver.internal.bounds.StepRanges;
import org.ihdde.solver.internal.field.CourseFit;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Tolerance;
import org.ihdde.solver.internal.surface.HeldRanges;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Finds how much of a step its stages can be trusted with. Error control sees only the points that
 * it evaluates, and takes a narrow pulse between them for nothing. The formulas of the derivatives
 * bound what can lie there, and that must be within the tolerance.
 */
final class ForcingCheck {
  /** A pulse is looked for down to this many halvings of the step, and placed to so many more. */
  private static final int HALVINGS = 48;

  private static final int REFINEMENTS = 3;

  private final Frame frame;
  private final Past past;
  private final Step step;
  private final Tolerance tolerance;
  private final RangeEvaluator derivatives;
  private final List<RangeEvaluator> arguments = new ArrayList<>();
  private final @Nullable CourseFit courses;
  private final @Nullable RangeEvaluator supplied;
  private final StepRanges ranges;
  private final HeldRanges slots;
  private final Envelope envelope;
  private final HeldRanges envelopeSlots;
  private final Dynamics dynamics;
  private final SwitchingSurfaces surfaces;

  /** Made once the envelope has failed, if they suit the derivatives. */
  private @Nullable Neighbourhood neighbourhood;

  private @Nullable HeldRanges neighbourhoodSlots;
  private boolean envelopeFailed;

  /** Whether the derivatives are known to be resolved throughout the attempt in hand. */
  private boolean resolved;

  ForcingCheck(Dynamics dynamics, SwitchingSurfaces surfaces, @Nullable CourseFit courses) {
    this.courses = courses;
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    frame = dynamics.frame;
    past = dynamics.past;
    step = past.step;
    tolerance = new Tolerance(dynamics);
    derivatives = evaluator(frame.equations.derivatives());
    for (Cursor cursor : past.varying) {
      RangeEvaluator argument = evaluator(cursor.delay.argument());
      if (argument.hasSuspects()) {
        arguments.add(argument);
      }
    }
    Algebraics algebraics = dynamics.algebraics;
    supplied =
        algebraics == null || !frame.structure.remembersAlgebraic()
            ? null
            : evaluator(algebraics.values);
    ranges = new StepRanges(frame, past);
    slots = new HeldRanges(ranges, dynamics, surfaces);
    envelope = new Envelope(frame, past);
    envelopeSlots = new HeldRanges(envelope, dynamics, surfaces);
  }

  private RangeEvaluator evaluator(Kernel kernel) {
    return new RangeEvaluator(frame.structure.formulas(kernel), frame.layout, Resolution.STAGES);
  }

  /** Learns of an instant, after which other branches may be taken. */
  void restart() {
    envelope.restart();
    if (neighbourhood != null) {
      neighbourhood.restart();
    }
  }

  /**
   * Returns the length of the accepted attempt if nothing can hide in it, or else a shorter one.
   */
  double trustedLength() {
    if (derivatives.hasSuspects() && envelope.grow()) {
      derivatives.evaluate(envelopeSlots);
      envelope.judge(nothingHidden(0));
    }
    resolved = !derivatives.hasSuspects() || envelope.resolved() || isResolvedNearby();
    if (isPlain() || trusted(step.size)) {
      return step.size;
    }
    double length = step.size / 2;
    for (int halving = 0; !trusted(length); halving++) {
      length /= 2;
      if (halving == HALVINGS || length < 16 * frame.resolution(step.start)) {
        // No step is short enough for the bound, as at 0 / 0, so it says nothing.
        return step.size;
      }
    }
    for (int refinement = 0, parts = 2; refinement < REFINEMENTS; refinement++, parts *= 2) {
      length *= trusted(length * (1 + 1.0 / parts)) ? 1 + 1.0 / parts : 1;
    }
    return Math.min(length, 0.9 * step.size);
  }

  private boolean isResolvedNearby() {
    noteFailure();
    return neighbourhood != null
        && neighbourhoodSlots != null
        && neighbourhood.resolves(derivatives, neighbourhoodSlots);
  }

  private void noteFailure() {
    if (!envelopeFailed && Neighbourhood.suits(frame.layout, derivatives)) {
      neighbourhood = new Neighbourhood(frame, step, derivatives);
      neighbourhoodSlots = new HeldRanges(neighbourhood, dynamics, surfaces);
    }
    envelopeFailed = true;
  }

  /** Returns whether the attempt needs no bounds of its own, as most do not. */
  private boolean isPlain() {
    return past.varying.length == 0
        && supplied == null
        && resolved
        && !StepRanges.mayPassDetail(past);
  }

  private boolean trusted(double length) {

    Cursor[] delays = arguments.isEmpty() && supplied == null ? past.driving : past.cursors;
    boolean detailed = ranges.over(step.start, step.start + length, delays);
    for (int a = 0; a < arguments.size(); a++) {
      RangeEvaluator argument = arguments.get(a);
      if (!argument.resolved(slots)) {
        argument.evaluate(slots);
        if (argument.result(0).hidden() > tolerance.relative * length) {
          return false;
        }
      }
    }
    if (supplied != null && courses != null && (detailed || !supplied.resolved(slots))) {
      // The past of an algebraic variable is only what its samples have shown.
      supplied.evaluate(slots);
      for (int variable : frame.structure.remembered()) {
        int k = frame.structure.supplied.algebraic(variable);
        if (k >= 0 && supplied.result(k).hidden() > courses.allowed(k)) {
          return false;
        }
      }
    }
    if (!detailed && (resolved || derivatives.resolved(slots))) {
      return true;
    }
    derivatives.evaluate(slots);
    return nothingHidden(length);
  }

  /** Returns whether what may be hidden for some time is within the tolerance; for 0, is none. */
  private boolean nothingHidden(double length) {
    for (int i = 0; i < step.states; i++) {
      double hidden = derivatives.result(i).hidden();
      if (hidden > 0
          && (length == 0
              || hidden * length
                  > tolerance.allowed(
                      i,
                      step.coefficients[0][i],
                      step.coefficients[1][i] * (length / step.size)))) {
        return false;
      }
    }
    return true;
  }

  void transfer(Transfer transfer) {
    envelope.transfer(transfer);
    if (transfer.flag(envelopeFailed)) {
      noteFailure();
    }
    if (neighbourhood != null) {
      neighbourhood.transfer(transfer);
    }
  }
}
