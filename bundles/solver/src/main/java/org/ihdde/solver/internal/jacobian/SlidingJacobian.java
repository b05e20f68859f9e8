package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.FilippovField;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.RowGradient;

/**
 * Derives the Jacobian of a sliding motion: the mixture of the Jacobians below and above all
 * surfaces, and for each surface in the present one more unknown, the change in its function's rate
 * that the shares must cancel. It leaves out the surfaces' curvature, which is no source of
 * stiffness.
 */
final class SlidingJacobian {
  final Entries entries;

  /** The number of surfaces in the present. */
  final int surfaces;

  private final Dynamics dynamics;
  private final SmoothJacobian side;
  private final int states;
  private final int count;
  private final double[] normal;
  private final double[] mixed;
  private final double[] below;
  private final double[] shareChanges;
  private final RowGradient rowGradient = new RowGradient();

  SlidingJacobian(Dynamics dynamics, SmoothJacobian side, int surfaces) {
    this.dynamics = dynamics;
    this.side = side;
    this.surfaces = surfaces;
    states = dynamics.frame.layout.states();
    Entries one = side.entries;
    count = one.count;
    int auxiliaries = one.size - states;
    int firstRate = one.size + auxiliaries;
    entries = new Entries(firstRate + surfaces);
    for (int shift : new int[] {0, auxiliaries}) {
      for (int e = 0; e < count; e++) {
        entries.add(shifted(one.rows[e], shift), shifted(one.columns[e], shift), one.groups[e]);
      }
    }
    for (int s = 0; s < surfaces; s++) {
      for (int e = 0; e < 2 * count; e++) {
        entries.add(firstRate + s, entries.columns[e], entries.groups[e]);
      }
      for (int i = 0; i < states; i++) {
        entries.add(i, firstRate + s, Entries.PRESENT);
      }
    }
    normal = new double[states];
    mixed = dynamics.newSlopes();
    below = new double[states];
    shareChanges = new double[surfaces];
  }

  private int shifted(int unknown, int shift) {
    return unknown < states ? unknown : unknown + shift;
  }

  /** Evaluates the entries as {@link SmoothJacobian#evaluate} does. */
  void evaluate(double t, double[] lags) {
    Sliding sliding = dynamics.sliding;
    sliding.blend(t, mixed);
    System.arraycopy(evaluateSide(t, lags, -1, 0), 0, below, 0, states);
    double[] above = evaluateSide(t, lags, 1, count);
    sliding.takeSides(0);
    double[] values = entries.values;
    for (int e = 0; e < count; e++) {
      int row = entries.rows[e];
      if (row < states) {
        double share = shareOf(row, above[row]);
        values[e] *= 1 - share;
        values[count + e] *= share;
      }
    }
    dynamics.past.read(t, dynamics.past.cursors);
    Gradient gradient = dynamics.switchingGradient();
    for (int s = 0, at = 2 * count; s < surfaces; s++) {
      rowGradient.write(gradient, sliding.present().get(s).leader(), normal);
      for (int e = 0; e < 2 * count; e++) {
        values[at++] = entries.rows[e] < states ? normal[entries.rows[e]] * values[e] : 0;
      }
      writeResponse(s, at);
      at += states;
    }
  }

  private double[] evaluateSide(double t, double[] lags, int which, int first) {
    dynamics.sliding.takeSides(which);
    dynamics.sliding.enterCorner(t);
    double[] slopes = side.evaluate(t, lags);
    dynamics.sliding.leaveCorner();
    System.arraycopy(side.entries.values, 0, entries.values, first, count);
    return slopes;
  }

  /** Returns the weight of the upper sides in one equation, which is exact if one surface acts. */
  private double shareOf(int state, double above) {
    List<SlidingSurface> all = dynamics.sliding.all();
    double share =
        all.size() == 1
            ? all.get(0).share()
            : (mixed[state] - below[state]) / (above - below[state]);
    return Double.isFinite(share) ? Math.max(0, Math.min(1, share)) : 0.5;
  }

  /** Writes how the derivatives change to cancel a unit rate of one surface's function. */
  private void writeResponse(int surface, int at) {
    FilippovField field = dynamics.sliding.field();
    Arrays.fill(shareChanges, 0);
    shareChanges[surface] = 1;
    field.cancel(shareChanges);
    Arrays.fill(entries.values, at, at + states, 0);
    for (int s = 0; s < surfaces; s++) {
      for (int i = 0; i < states && shareChanges[s] != 0; i++) {
        entries.values[at + i] += shareChanges[s] * field.change(s, i);
      }
    }
  }
}
