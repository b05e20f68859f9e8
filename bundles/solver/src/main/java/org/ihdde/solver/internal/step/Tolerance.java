package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.past.Step;

/** Measures errors against what the settings allow, state by state. */
public final class Tolerance {
  /** No share of a tolerance goes below this, where rounding errors begin to show. */
  private static final double FINEST = 1e-14;

  /** A state rises from zero if it starts below this share of what it gains in the step. */
  static final double FROM_ZERO = 1e-3;

  /** Two attempts show the same power law if their exponents agree to this share. */
  private static final double SAME_EXPONENT = 0.2;

  public final double relative;

  /** Whether the step is fixed, so that errors are not controlled. */
  public final boolean fixedStep;

  private final StateScales scales;
  private final Step step;
  private final Dynamics dynamics;
  private final double[] floors;
  final double floorShare;

  /** For a state that rises from zero: its exponent, and the longest attempt that showed it. */
  private final double[] exponents;

  private final double[] horizons;
  private double horizonsFrom = Double.NaN;
  private int worst;

  public Tolerance(Dynamics dynamics) {
    this.dynamics = dynamics;
    scales = dynamics.scales;
    step = dynamics.past.step;
    floors = scales.floors;
    Settings settings = dynamics.frame.settings;
    double share = dynamics.past.tracking.toleranceShare();
    relative =
        Math.max(
            share * settings.relativeTolerance(), Math.min(FINEST, settings.relativeTolerance()));
    floorShare = scales.automatic ? 1 : share;
    fixedStep = settings.step().isPresent();
    exponents = new double[step.states];
    horizons = new double[step.states];
  }

  /** Returns the error allowed in a state that moves from {@code y} by {@code dy}. */
  public double allowed(int state, double y, double dy) {
    double from = Math.abs(y);
    double to = Math.abs(y + dy);
    return floorShare * floors[state] + relative * (from > to ? from : to);
  }

  /** Returns whether a state that has no absolute tolerance starts at next to nothing. */
  public boolean risesFromZero(double y, double dy) {
    return Math.abs(y) < FROM_ZERO * Math.abs(dy) && scales.automatic;
  }

  /**
   * Writes the reciprocal of the allowed error of states that move from {@code y} by {@code dy}.
   */
  public void weigh(double[] y, double[] dy, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 1 / allowed(i, y[i], dy[i]);
    }
  }

  /**
   * Returns the further error allowed in a state that rises from zero like a power of the time. Its
   * relative error is the same for any step, but is diluted as it rises on. So it is measured
   * against what its present speed would reach in the longest attempt that showed the same power.
   *
   * @param endRise its slope at the end of the attempt, times the step
   */
  public double dilution(int state, double dy, double endRise) {
    if (horizonsFrom != step.start) {
      horizonsFrom = step.start;
      Arrays.fill(exponents, 0);
    }
    double exponent = endRise / dy;
    // An unstable or unresolved step bends the other way.
    boolean power = exponent > 0.5 && Math.abs(step.size * step.slope[state]) < 2 * Math.abs(dy);
    if (!(power && Math.abs(exponent - exponents[state]) <= SAME_EXPONENT * exponent)) {
      horizons[state] = step.size;
    }
    exponents[state] = power ? exponent : 0;
    // The start of a rise that goes on need not be placed more closely than by a step that is too
    // short to matter.
    double misplaced = power ? dynamics.launchLength() / step.size : 0;
    return Math.abs(dy) * (misplaced + relative * Math.max(0, horizons[state] / step.size - 1));
  }

  /** Forgets the attempts so far, as the equations may have changed. */
  public void restart() {
    horizonsFrom = Double.NaN;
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
