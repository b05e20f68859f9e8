package org.ihdde.solver.internal.event;

import java.util.Arrays;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.Kernel;

/**
 * Measures each surface's function at the start of the step: its value, rate and rounding error.
 */
final class Survey {
  /** A delay may dip below zero by this many times the tolerance of what it depends on. */
  private static final double DIP = 100;

  private static final double LARGEST_DIP = 0.01;

  /** The relative error assumed for fixed steps, which have no tolerance. */
  private static final double FIXED_STEP_ERROR = 1e-4;

  /** A band is checked if it is this wide, and this large a share of the way to a level. */
  private static final double WIDE_BAND = 1e-9;

  private static final double TELLING = 1e-4;
  private static final double SAME_ON_BOTH_SIDES = 1e-5;

  final double[] value;
  final double[] rate;

  /** How far rounding errors in the variables and the time can move the value. */
  final double[] band;

  /** How far rounding errors can move each slot up to the readings. */
  final double[] uncertainty;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final Surfaces surfaces;
  private final double[] rateNoise;
  private final double[] slotRates;
  private final double[] amounts;
  private final double[][] side;

  Survey(Dynamics dynamics, Surfaces surfaces) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    frame = dynamics.frame;
    past = dynamics.past;
    value = new double[surfaces.count];
    rate = new double[surfaces.count];
    band = new double[surfaces.count];
    rateNoise = new double[surfaces.count];
    int slots = frame.layout.beforeStart(0);
    uncertainty = new double[slots];
    slotRates = new double[slots];
    amounts = new double[slots];
    side = new double[][] {value.clone(), value.clone(), value.clone(), value.clone()};
  }

  /** Starts the uncertainties afresh, with the rounding of the step's polynomial up to a time. */
  void resetUncertainty(double until) {
    Arrays.fill(uncertainty, 0);
    Step step = past.step;
    if (step.hasPolynomial()) {
      double[][] c = step.coefficients;
      double theta = (until - step.start) / step.size;
      for (int i = 0; i < step.states; i++) {
        double moved = theta * (Math.abs(c[1][i]) + Math.abs(c[2][i]));
        uncertainty[i] = Frame.ROUNDING * (Math.abs(c[0][i]) + moved);
      }
    }
  }

  /** Measures for the states in the frame, and the slope that the step holds. */
  void measure() {
    measureSide(value, rate, band, rateNoise);
    Sliding sliding = dynamics.sliding;
    for (int s = -1; s <= 1 && sliding.active(); s += 2) {
      sliding.takeSide(s);
      measureSide(side[0], side[1], side[2], side[3]);
      sliding.takeSide(0);
      for (int k = 0; k < surfaces.count; k++) {
        if (takesOver(k, value[k], side[0][k], past.step.start)) {
          value[k] = side[0][k];
          rate[k] = side[1][k];
          band[k] = side[2][k];
          rateNoise[k] = side[3][k];
        }
      }
    }
  }

  /** Returns whether a function is live only on one side of the surface that is slid along. */
  boolean takesOver(int k, double known, double onSide, double t) {
    if (known == Kernel.DORMANT || onSide == Kernel.DORMANT) {
      return known == Kernel.DORMANT;
    }
    if (Math.abs(known - onSide) > SAME_ON_BOTH_SIDES * (1 + Math.abs(known))) {
      throw new SolverException(
          Reason.NOT_UNIQUE,
          t,
          "the solution slides on "
              + surfaces.origin(dynamics.sliding.surface())
              + ", and another switch or delay depends on which side of it is taken",
          surfaces.origin(k));
    }
    return false;
  }

  private void measureSide(double[] values, double[] rates, double[] bands, double[] noises) {
    double t = past.step.start;
    past.read(t, past.cursors);
    dynamics.slotRates(t, past.step.slope, slotRates);
    double resolution = frame.resolution(t);
    for (int slot = 0; slot < uncertainty.length; slot++) {
      double speed = Math.abs(slotRates[slot]);
      double rounding = Frame.ROUNDING * Math.abs(frame.values[slot]);
      double amount = speed < Double.POSITIVE_INFINITY ? rounding + speed * resolution : rounding;
      if (amount > uncertainty[slot] && amount < Double.POSITIVE_INFINITY) {
        uncertainty[slot] = amount;
      }
    }
    // Discretes are exact.
    Arrays.fill(uncertainty, frame.layout.states(), frame.layout.input(0), 0);
    if (surfaces.switches > 0) {
      Gradient gradient = dynamics.switchingGradient();
      measure(gradient, 0, surfaces.switches, values, rates, bands, noises);
      for (int k = 0; k < surfaces.switches; k++) {
        double distance =
            Math.abs(values[k] - (surfaces.definition(k).whole() ? Math.rint(values[k]) : 0));
        if (bands[k] > WIDE_BAND
            && bands[k] > TELLING * distance
            && singular(gradient, k, bands[k])) {
          bands[k] = 0;
        }
      }
    }
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      measure(surfaces.cursor(k).argumentGradient(), k, 1, values, rates, bands, noises);
    }
  }

  private void measure(
      Gradient gradient,
      int first,
      int count,
      double[] values,
      double[] rates,
      double[] bands,
      double[] noises) {
    System.arraycopy(gradient.results, 0, values, first, count);
    gradient.along(slotRates, rates, first);
    gradient.spread(uncertainty, bands, first);
    gradient.spread(slotRates, noises, first);
    for (int k = first; k < first + count; k++) {
      double sum = bands[k] + Frame.ROUNDING * Math.abs(values[k]);
      bands[k] = sum < Double.POSITIVE_INFINITY ? sum : 0;
    }
  }

  /** Returns whether a slope says nothing about rounding errors, as that of log just above 0. */
  private boolean singular(Gradient gradient, int k, double linear) {
    double[] moved = frame.values.clone();
    double expected = 0;
    int row = gradient.temporaries + k;
    for (int entry = gradient.rowStarts[row]; entry < gradient.rowStarts[row + 1]; entry++) {
      int slot = gradient.columns[entry];
      if (slot >= 0) {
        moved[slot] += Math.signum(gradient.partials[entry]) * uncertainty[slot];
        expected += Math.abs(gradient.partials[entry]) * uncertainty[slot];
      }
    }
    double change = Frame.evaluate(frame.equations.switching(), moved)[k] - gradient.results[k];
    return !(Math.abs(change - expected) <= linear / 2);
  }

  boolean live(int k) {
    return value[k] != Kernel.DORMANT;
  }

  /** Returns which way a function moves: 0 if that is lost in rounding, or not a number. */
  int direction(int k) {
    double noise = Math.min(4 * Frame.ROUNDING * rateNoise[k], Double.MAX_VALUE);
    return rate[k] > noise ? 1 : rate[k] < -noise ? -1 : 0;
  }

  /** Returns how far a delay's argument may dip into the future. The frame has been read. */
  double argumentError(Cursor cursor) {
    return spread(cursor.argumentGradient(), 0, DIP) + 4 * frame.resolution(past.step.start);
  }

  /** Returns how far the solver's own error can move a function. The frame has been read. */
  double solverError(int k) {
    return surfaces.isDelay(k)
        ? spread(surfaces.cursor(k).argumentGradient(), 0, 1)
        : spread(dynamics.switchingGradient(), k, 1);
  }

  private double spread(Gradient gradient, int result, double tolerances) {
    Settings settings = frame.settings;
    double tolerance =
        settings.step().isPresent() ? FIXED_STEP_ERROR : settings.relativeTolerance();
    double relative = Math.min(LARGEST_DIP, tolerances * tolerance);
    double absolute = tolerances * settings.absoluteTolerance();
    for (int slot = 0; slot < amounts.length; slot++) {
      boolean computed = slot < frame.layout.states() || slot >= frame.layout.reading(0);
      amounts[slot] =
          computed ? relative * Math.abs(frame.values[slot]) + absolute : uncertainty[slot];
    }
    double[] errors = side[0];
    gradient.spread(amounts, errors, 0);
    return errors[result] < Double.POSITIVE_INFINITY ? errors[result] : 0;
  }
}
