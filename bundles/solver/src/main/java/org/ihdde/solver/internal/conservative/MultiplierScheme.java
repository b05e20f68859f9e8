package org.ihdde.solver.internal.conservative;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.jacobian.Jacobian;
import org.ihdde.solver.internal.jacobian.Resolvent;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper.Outcome;

/**
 * A discrete multiplier scheme for any quantities: the midpoint rule, changed along their gradients
 * at the midpoint by just enough to keep them. The change is of third order and symmetric in time.
 */
final class MultiplierScheme {
  private static final int MOST_ITERATIONS = 40;

  /** A gradient whose part outside the earlier ones is below the root of this adds nothing. */
  private static final double DEPENDENT = 1e-13;

  /** Rounding errors in the quantities may stall the iteration this far from its goal. */
  private static final double STALLED = 1e-9;

  /** The state that was furthest from converging. */
  int worst;

  private final Dynamics dynamics;
  private final Step step;
  private final Chord chord;
  private final int n;
  private final Jacobian jacobian;
  private final Resolvent resolvent;
  private final double[] slopes;
  private final double[] change;
  private final double[][] directions;
  private final double[] pivots;

  MultiplierScheme(Dynamics dynamics, Chord chord) {
    this.dynamics = dynamics;
    this.chord = chord;
    step = dynamics.past.step;
    n = step.states;
    jacobian = new Jacobian(dynamics);
    resolvent = new Resolvent(jacobian, false);
    slopes = dynamics.newSlopes();
    change = new double[jacobian.capacity()];
    pivots = new double[chord.start.gradients.length];
    directions = new double[pivots.length][jacobian.capacity()];
  }

  /** Improves a guess at the increments from the start of the step in hand to a time. */
  Outcome solve(double t, double[] increments) {
    double h = t - step.start;
    double middle = step.start + 0.5 * h;
    double last = Double.POSITIVE_INFINITY;
    boolean linearize = true;
    chord.begin();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      chord.evaluate(increments, t);
      dynamics.evaluate(middle, slopes);
      double check = 0;
      for (int i = 0; i < n; i++) {
        change[i] = 2 * (slopes[i] - increments[i] / h);
        check += 0 * slopes[i];
      }
      if (check != 0) {
        return Outcome.NOT_FINITE;
      }
      if (linearize) {
        jacobian.evaluate(middle);
        dynamics.work.decompositions++;
        if (!resolvent.decompose(2, 0, h)) {
          return Outcome.REJECTED;
        }
      }
      resolvent.solve(change);
      keepQuantities(chord.middle, true);
      double moved = apply(increments);
      if (moved <= Frame.ROUNDING || (moved > last / 2 && moved <= STALLED)) {
        return Outcome.ACCEPTED;
      }
      if (!(moved < 4 * last)) {
        break;
      }
      linearize = moved > last / 4;
      last = moved;
    }
    return Outcome.REJECTED;
  }

  /**
   * Adds to the change, along the gradients at a point, until it meets each quantity's linearized
   * condition. Each direction is first made neutral to the earlier quantities.
   */
  private void keepQuantities(Quantities at, boolean implicit) {
    double[][] normals = chord.end.gradients;
    for (int k = 0; k < pivots.length; k++) {
      double[] direction = directions[k];
      System.arraycopy(at.gradients[k], 0, direction, 0, n);
      if (implicit) {
        resolvent.solve(direction);
      }
      double whole = Math.abs(dot(normals[k], direction));
      for (int j = 0; j < k; j++) {
        if (pivots[j] != 0) {
          add(-dot(normals[j], direction) / pivots[j], directions[j], direction);
        }
      }
      double pivot = dot(normals[k], direction);
      pivots[k] = Math.abs(pivot) > DEPENDENT * whole ? pivot : 0;
      if (pivots[k] != 0) {
        add(-(chord.excess(k) + dot(normals[k], change)) / pivot, direction, change);
      }
    }
  }

  private double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private void add(double factor, double[] source, double[] target) {
    for (int i = 0; i < n; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Applies the change, and returns its size relative to the states that move. */
  private double apply(double[] increments) {
    double largest = 0;
    double scale = Double.MIN_NORMAL;
    for (int i = 0; i < n; i++) {
      increments[i] += change[i];
      scale = Math.max(scale, Math.abs(step.coefficients[0][i]) + Math.abs(increments[i]));
      if (!(Math.abs(change[i]) <= largest)) {
        largest = Math.abs(change[i]);
        worst = i;
      }
    }
    return largest / scale;
  }
}
