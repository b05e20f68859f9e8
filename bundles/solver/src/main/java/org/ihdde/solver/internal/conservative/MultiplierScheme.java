package org.ihdde.solver.internal.conservative;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.jacobian.Jacobian;
import org.ihdde.solver.internal.jacobian.Resolvent;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper.Outcome;

/**
 * A discrete multiplier scheme for any quantities: the midpoint rule, changed along their gradients
 * at the midpoint by just enough to keep them. The change is of third order and symmetric in time.
 *
 * <p>Where the quantities' level sets touch, as energy and angular momentum do on a circular orbit,
 * no such change exists. The midpoint rule's result is then projected onto them.
 */
final class MultiplierScheme {
  private static final int MOST_ITERATIONS = 40;

  /** A gradient whose part outside the earlier ones is below the root of this adds nothing. */
  private static final double DEPENDENT = 1e-13;

  /** A projection needs smaller parts, to come as near to a point of contact as rounding allows. */
  private static final double DEPENDENT_IN_PROJECTION = 1e-22;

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
  private final Constraints constraints;
  private final double[] guess;

  MultiplierScheme(Dynamics dynamics, Chord chord) {
    this.dynamics = dynamics;
    this.chord = chord;
    step = dynamics.past.step;
    n = step.states;
    jacobian = new Jacobian(dynamics);
    resolvent = new Resolvent(jacobian, false);
    slopes = dynamics.newSlopes();
    change = new double[jacobian.capacity()];
    guess = new double[n];
    constraints = new Constraints(chord, n, jacobian.capacity());
  }

  /** Improves a guess at the increments from the start of the step in hand to a time. */
  Outcome solve(double t, double[] increments) {
    System.arraycopy(increments, 0, guess, 0, n);
    Outcome outcome = iterate(t, increments, true);
    if (outcome == Outcome.ACCEPTED) {
      return outcome;
    }
    System.arraycopy(guess, 0, increments, 0, n);
    outcome = iterate(t, increments, false);
    return outcome == Outcome.ACCEPTED ? project(t, increments) : outcome;
  }

  /** Solves the midpoint rule by Newton's method, with or without the multipliers. */
  private Outcome iterate(double t, double[] increments, boolean keeping) {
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
      if (keeping) {
        constraints.aimAlong(chord.middle);
        for (double[] direction : constraints.directions) {
          resolvent.solve(direction);
        }
        constraints.meet(change, DEPENDENT);
      }
      double moved = apply(increments);
      if (settled(increments) || (moved > last / 2 && moved <= STALLED)) {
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

  private Outcome project(double t, double[] increments) {
    for (int iteration = 0; iteration < 2 * MOST_ITERATIONS; iteration++) {
      chord.evaluate(increments, t);
      if (chord.keepsLevels()) {
        return Outcome.ACCEPTED;
      }
      Arrays.fill(change, 0);
      constraints.aimAlong(chord.end);
      constraints.meet(change, DEPENDENT_IN_PROJECTION);
      apply(increments);
    }
    return Outcome.REJECTED;
  }

  /** Returns whether the last change was lost in each state's rounding. */
  private boolean settled(double[] increments) {
    for (int i = 0; i < n; i++) {
      double size = Math.abs(step.coefficients[0][i]) + Math.abs(increments[i]);
      if (!(Math.abs(change[i]) <= Frame.ROUNDING * size)) {
        return false;
      }
    }
    return true;
  }

  /** Applies the change, and returns its size relative to the largest state. */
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
