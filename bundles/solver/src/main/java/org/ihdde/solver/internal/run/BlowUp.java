package org.ihdde.solver.internal.run;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Follows a solution that blows up faster than the time can be resolved, to a switch on its way.
 * The exponential integrate-and-fire neuron reaches its reset like that. The time stands still, and
 * the states move along their own path.
 */
final class BlowUp {
  /** A substep changes the leading state's speed by about this share. */
  private static final double GROWTH = 0.05;

  /** That many substeps take the speed through the whole range of doubles. */
  private static final int MOST_SUBSTEPS = 30_000;

  private static final int MOST_HALVINGS = 60;

  /** The path ends at a pole if the speed changes within this share of the way that it has come. */
  private static final double POLE = 1e-6;

  /** From this speed on, the equations have no value because it overflows. */
  private static final double OVERFLOWING = 1e100;

  private final Dynamics dynamics;
  private final Frame frame;
  private final SwitchingSurfaces surfaces;
  private final double t;
  private final int states;
  private final double[] functions;

  BlowUp(Dynamics dynamics, SwitchingSurfaces surfaces) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    frame = dynamics.frame;
    t = dynamics.past.step.start;
    states = frame.layout.states();
    functions = Frame.results(frame.equations.switching());
  }

  /**
   * Returns the states just beyond the first switch, or null if none is reached within some time.
   */
  double @Nullable [] pastSwitch(int leading, double time) {
    double[] y = dynamics.past.step.coefficients[0].clone();
    double[] slope = dynamics.past.step.slope.clone();
    double[] middle = dynamics.newSlopes();
    double[] end = dynamics.newSlopes();
    double substep = GROWTH * frame.resolution(t);
    double elapsed = 0;
    double stride = 0;
    int halvings = 0;
    for (int count = 0; count < MOST_SUBSTEPS && elapsed < time && surfaces.switches > 0; count++) {
      move(y, substep / 2, slope);
      dynamics.evaluate(t, middle);
      move(y, substep, middle);
      dynamics.evaluate(t, end);
      double growth = Math.abs(end[leading] / slope[leading] - 1);
      if (!(growth < 2 * GROWTH) || frame.values[leading] == y[leading]) {
        if (++halvings == MOST_HALVINGS) {
          // A state that has not sped up is no blow-up, and leaves the others time to move.
          boolean faster = Math.abs(slope[leading]) > Math.abs(dynamics.past.step.slope[leading]);
          return straightOn(y, slope, leading, elapsed > 0 && faster ? stride : 0, time);
        }
        substep /= 2;
        continue;
      }
      halvings = 0;
      stride = growth > GROWTH / 4 ? Math.abs(frame.values[leading] - y[leading]) : stride;
      System.arraycopy(frame.values, 0, y, 0, states);
      System.arraycopy(end, 0, slope, 0, states);
      if (switched()) {
        return y;
      }
      elapsed += substep;
      substep *= growth < GROWTH / 2 ? 1.5 : 1;
    }
    return null;
  }

  /**
   * Goes on where the equations have no value any more, in the direction that has long been
   * settled.
   *
   * @param stride the distance over which the leading state's speed last changed
   * @param time what the rest of the way may take, unless the speed overflows
   */
  private double @Nullable [] straightOn(
      double[] y, double[] slope, int leading, double stride, double time) {
    double travelled = Math.abs(y[leading] - dynamics.past.step.coefficients[0][leading]);
    // At a pole the path ends, and only a switch right there counts. An overflow does not end it.
    boolean pole = stride < POLE * travelled;
    double[] direction = new double[states];
    for (int i = 0; i < states; i++) {
      direction[i] = slope[i] / Math.abs(slope[leading]);
    }
    double distance = pole ? POLE * travelled + 4 * Math.ulp(y[leading]) : stride;
    for (; distance > 0 && distance < Double.MAX_VALUE / 4; distance *= 1 + GROWTH) {
      move(y, distance, direction);
      if (switched()) {
        boolean sudden =
            distance <= time * Math.abs(slope[leading]) || Math.abs(slope[leading]) > OVERFLOWING;
        return sudden ? Arrays.copyOf(frame.values, states) : null;
      } else if (pole) {
        break;
      }
    }
    return null;
  }

  private void move(double[] from, double time, double[] slope) {
    for (int i = 0; i < states; i++) {
      frame.values[i] = from[i] + time * slope[i];
    }
  }

  private boolean switched() {
    dynamics.past.read(t, dynamics.past.cursors);
    frame.equations.switching().evaluate(frame.values, functions);
    for (int k = 0; k < surfaces.switches; k++) {
      boolean moves = functions[k] != Kernel.DORMANT && !surfaces.timed(k) && !surfaces.resting(k);
      if (moves
          && Math.abs(surfaces.branchOf(k, functions[k]) - surfaces.branch(k)) > 0
          && dynamics.sliding.ledBy(k) == null) {
        return true;
      }
    }
    return false;
  }
}
