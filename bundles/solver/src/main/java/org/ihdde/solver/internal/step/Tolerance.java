package org.ihdde.solver.internal.step;

import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.field.Dynamics;

/** Measures errors against what the settings allow, state by state. */
public final class Tolerance {
  /** No share of a tolerance goes below this, where rounding errors begin to show. */
  private static final double FINEST = 1e-14;

  public final double relative;
  public final double absolute;

  /** Whether the step is fixed, so that errors are not controlled. */
  public final boolean fixedStep;

  private int worst;

  public Tolerance(Dynamics dynamics) {
    Settings settings = dynamics.frame.settings;
    double share = dynamics.past.tracking.toleranceShare();
    relative =
        Math.max(
            share * settings.relativeTolerance(), Math.min(FINEST, settings.relativeTolerance()));
    absolute = share * settings.absoluteTolerance();
    fixedStep = settings.step().isPresent();
  }

  /**
   * Writes the reciprocal of the allowed error of states that move from {@code y} by {@code dy}.
   */
  public void weigh(double[] y, double[] dy, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      double from = Math.abs(y[i]);
      double to = Math.abs(y[i] + dy[i]);
      weights[i] = 1 / (absolute + relative * (from > to ? from : to));
    }
  }

  /**
   * Returns the largest weighted error, or NaN if one is. Unlike a mean, this does not let a large
   * model hide the error of one state.
   */
  public double norm(double[] errors, double[] weights) {
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      double error = Math.abs(errors[i]) * weights[i];
      if (!(error <= largest)) {
        largest = error;
        worst = i;
        if (Double.isNaN(error)) {
          break;
        }
      }
    }
    return largest;
  }

  /** Returns the state that decided the last norm. */
  public int worst() {
    return worst;
  }
}
