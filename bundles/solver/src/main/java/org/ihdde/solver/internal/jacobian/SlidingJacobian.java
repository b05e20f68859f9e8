package org.ihdde.solver.internal.jacobian;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;

/**
 * Derives the Jacobian of a sliding motion: the mixture of both sides' Jacobians, and one more
 * unknown for the change in the mixture that keeps the motion on the surface. It leaves out the
 * surface's curvature, which is no source of stiffness.
 */
final class SlidingJacobian {
  final Entries entries;

  private final Dynamics dynamics;
  private final SmoothJacobian side;
  private final int states;
  private final int count;
  private final double[] normal;
  private final double[] jump;
  private final RowGradient rowGradient = new RowGradient();

  SlidingJacobian(Dynamics dynamics, SmoothJacobian side) {
    this.dynamics = dynamics;
    this.side = side;
    states = dynamics.frame.layout.states();
    Entries one = side.entries;
    count = one.count;
    int auxiliaries = one.size - states;
    int share = one.size + auxiliaries;
    entries = new Entries(share + 1);
    for (int shift : new int[] {0, auxiliaries}) {
      for (int e = 0; e < count; e++) {
        entries.add(shifted(one.rows[e], shift), shifted(one.columns[e], shift), one.groups[e]);
      }
    }
    for (int e = 0; e < 2 * count; e++) {
      entries.add(share, entries.columns[e], entries.groups[e]);
    }
    for (int i = 0; i < states; i++) {
      entries.add(i, share, Entries.PRESENT);
    }
    normal = new double[states];
    jump = dynamics.newSlopes();
  }

  private int shifted(int unknown, int shift) {
    return unknown < states ? unknown : unknown + shift;
  }

  /** Evaluates the entries as {@link SmoothJacobian#evaluate} does. */
  void evaluate(double t, double[] lags) {
    Sliding sliding = dynamics.sliding;
    sliding.blend(t, jump);
    double gap = sliding.rate(1) - sliding.rate(-1);
    double above = gap == 0 ? 0.5 : sliding.mix(0, 1);
    rowGradient.write(dynamics.switchingGradient(), sliding.surface(), normal);
    sliding.takeSide(-1);
    System.arraycopy(evaluateSide(t, lags, 1 - above, 0), 0, jump, 0, states);
    sliding.takeSide(1);
    double[] slopes = evaluateSide(t, lags, above, count);
    sliding.takeSide(0);
    double[] values = entries.values;
    for (int e = 0; e < 2 * count; e++) {
      int row = entries.rows[e];
      values[2 * count + e] = row < states && gap != 0 ? -normal[row] * values[e] / gap : 0;
    }
    for (int i = 0; i < states; i++) {
      values[4 * count + i] = slopes[i] - jump[i];
    }
  }

  private double[] evaluateSide(double t, double[] lags, double weight, int first) {
    double[] slopes = side.evaluate(t, lags);
    Entries one = side.entries;
    for (int e = 0; e < count; e++) {
      entries.values[first + e] = one.rows[e] < states ? weight * one.values[e] : one.values[e];
    }
    return slopes;
  }
}
