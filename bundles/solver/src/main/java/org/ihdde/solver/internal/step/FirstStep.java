package org.ihdde.solver.internal.step;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.past.Step;

/**
 * Guesses the size of a first step from one Euler step (Hairer, Nørsett and Wanner, Solving
 * Ordinary Differential Equations I, II.4).
 */
public final class FirstStep {
  private FirstStep() {}

  /**
   * Returns a size for the step in hand.
   *
   * @param errorOrder the power of the step with which the error estimate shrinks
   * @param room the longest step that makes sense
   */
  public static double estimate(
      Dynamics dynamics, Tolerance tolerance, int errorOrder, double room) {
    Step step = dynamics.past.step;
    double[] y = step.coefficients[0];
    double[] weights = new double[step.states];
    for (int i = 0; i < step.states; i++) {
      // A state that has only ever been zero says nothing of the scale of time.
      double allowed = dynamics.scales.absolute(i) + tolerance.relative * Math.abs(y[i]);
      weights[i] = allowed > 0 ? 1 / Math.max(allowed, dynamics.scales.floors[i]) : 0;
    }
    double size = tolerance.norm(y, weights);
    double speed = tolerance.norm(step.slope, weights);
    double probe =
        size < 1e-5 || speed * room < 1e-5 ? 1e-4 * room : Math.min(0.01 * size / speed, room);
    probe = Math.max(probe, 4 * dynamics.frame.resolution(step.start));
    for (int i = 0; i < step.states; i++) {
      dynamics.frame.values[i] = y[i] + probe * step.slope[i];
    }
    double[] change = dynamics.newSlopes();
    dynamics.evaluate(step.start + probe, change);
    for (int i = 0; i < step.states; i++) {
      change[i] = (change[i] - step.slope[i]) / probe;
    }
    // Written with a rate, so that the unit of time makes no difference.
    double scale = Math.max(1, size);
    double rate = Math.max(speed / scale, Math.sqrt(tolerance.norm(change, weights) / scale));
    double guess = Math.pow(0.01 / scale, 1.0 / errorOrder) / rate;
    return guess > 0 ? Math.min(100 * probe, guess) : probe;
  }
}
