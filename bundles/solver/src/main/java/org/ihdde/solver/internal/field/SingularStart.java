package org.ihdde.solver.internal.field;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Step;

/**
 * Finds the slope where a right side is 0 / 0 at the very start of a step, and has a limit on the
 * way on: {@code if V > 0 then A / V else 0} as an empty tank begins to fill.
 */
final class SingularStart {
  /** The slopes at two distances must agree to this share, or they have no limit. */
  private static final double AGREEMENT = 1e-3;

  private SingularStart() {}

  /** Replaces the step's slope by that a little way on, and returns whether it could. */
  static boolean takeLimit(Dynamics dynamics) {
    Step step = dynamics.past.step;
    double[] values = dynamics.frame.values;
    double[] start = Arrays.copyOf(values, step.states);
    double[] direction = direction(dynamics);
    double distance = dynamics.launchLength();
    double[][] slopes = {dynamics.newSlopes(), dynamics.newSlopes()};
    for (int k = 0; k < 2; k++) {
      for (int i = 0; i < step.states; i++) {
        values[i] = start[i] + (k + 1) * distance * direction[i];
      }
      dynamics.evaluate(step.start + (k + 1) * distance, slopes[k]);
    }
    System.arraycopy(start, 0, values, 0, step.states);
    dynamics.past.read(step.start, dynamics.past.cursors);
    for (int i = 0; i < step.states; i++) {
      // A slope that shrinks towards the start has the limit 0.
      boolean bounded = Math.abs(slopes[0][i]) <= (1 + AGREEMENT) * Math.abs(slopes[1][i]);
      if (Double.isNaN(step.slope[i]) && !(bounded && Double.isFinite(slopes[1][i]))) {
        return false;
      }
    }
    for (int i = 0; i < step.states; i++) {
      step.slope[i] = Double.isNaN(step.slope[i]) ? slopes[0][i] : step.slope[i];
    }
    return true;
  }

  /** Returns the slopes that are numbers, and for the others those on the switches' surfaces. */
  private static double[] direction(Dynamics dynamics) {
    Frame frame = dynamics.frame;
    double[] onSurfaces = frame.values.clone();
    double[] functions = Frame.evaluate(frame.equations.switching(), onSurfaces);
    for (int k = 0; k < frame.layout.switches(); k++) {
      if (functions[k] == 0) {
        onSurfaces[frame.layout.branch(k)] = frame.equations.switches().get(k).branchOf(0);
      }
    }
    double[] direction = Frame.evaluate(frame.equations.derivatives(), onSurfaces);
    double[] slope = dynamics.past.step.slope;
    for (int i = 0; i < slope.length; i++) {
      direction[i] =
          !Double.isNaN(slope[i]) ? slope[i] : Double.isNaN(direction[i]) ? 0 : direction[i];
    }
    return direction;
  }
}
