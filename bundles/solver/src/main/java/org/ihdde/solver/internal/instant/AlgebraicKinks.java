package org.ihdde.solver.internal.instant;

import java.util.Arrays;
import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;

/** Tells how smooth the algebraic variables whose past is read are at an instant. */
final class AlgebraicKinks {
  /** Rates from the past carry this many tolerances of the solver's error. */
  private static final double RATE_TOLERANCES = 10;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Gradient gradient;
  private final double[] slotRates;
  private final double[] left;
  private final double[] right;

  AlgebraicKinks(Dynamics dynamics, Algebraics algebraics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    gradient = new Gradient(algebraics.values, false);
    slotRates = new double[frame.layout.beforeStart(0)];
    left = new double[algebraics.values.size()];
    right = left.clone();
  }

  /** Keeps the rates from the left. */
  void arrive() {
    measure(left);
  }

  /** Returns whether one moves with a delay's readings, under the branches that now hold. */
  boolean follows(Cursor cursor) {
    measure(right);
    Arrays.fill(slotRates, 0);
    Arrays.fill(slotRates, cursor.slot, cursor.slot + cursor.variables.length, 1);
    gradient.spread(slotRates, right, 0);
    for (int variable : frame.structure.remembered()) {
      int k = frame.structure.supplied.algebraic(variable);
      if (k >= 0 && right[k] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the rate of one differs from its limit from the left. */
  boolean any() {
    measure(right);
    for (int variable : frame.structure.remembered()) {
      int k = frame.structure.supplied.algebraic(variable);
      if (k >= 0
          && !(Math.abs(right[k] - left[k])
              <= RATE_TOLERANCES * frame.settings.relativeTolerance() * Math.abs(right[k]))) {
        return true;
      }
    }
    return false;
  }

  private void measure(double[] rates) {
    Past past = dynamics.past;
    past.read(past.step.start, past.cursors);
    dynamics.slotRates(past.step.start, past.step.slope, slotRates);
    gradient.evaluate(frame.values);
    gradient.along(slotRates, rates, 0);
  }
}
