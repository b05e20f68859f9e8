package org.ihdde.solver.internal.surface;

import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Kernel;

/**
 * Measures each surface's function at the start of the step: its value, rate and rounding error.
 */
public final class SwitchingValues {

  private final double[] value;
  private final double[] rate;
  private final double[] band;
  private final RoundingErrors rounding;
  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final SwitchingSurfaces surfaces;
  private final double[] rateNoise;
  private final double[] slotRates;
  private final double[] amounts;
  private final double[] slopes;
  private final double[][] side;

  public SwitchingValues(Dynamics dynamics, SwitchingSurfaces surfaces, RoundingErrors rounding) {
    this.rounding = rounding;
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    frame = dynamics.frame;
    past = dynamics.past;
    value = new double[surfaces.count];
    rate = new double[surfaces.count];
    band = new double[surfaces.count];
    rateNoise = new double[surfaces.count];
    int slots = frame.layout.beforeStart(0);

    slotRates = new double[slots];
    amounts = new double[slots];
    slopes = dynamics.newSlopes();
    side = new double[][] {value.clone(), value.clone(), value.clone(), value.clone()};
  }

  public double value(int k) {
    return value[k];
  }

  public double rate(int k) {
    return rate[k];
  }

  /** Returns how far rounding errors in the variables and the time can move a value. */
  public double band(int k) {
    return band[k];
  }

  /** Measures for the states in the frame, and the slope that the step holds. */
  public void measure() {
    measureSide(value, rate, band, rateNoise);
    Sliding sliding = dynamics.sliding;
    if (!sliding.watched()) {
      return;
    }
    double t = past.step.start;
    for (int corner = 0; corner < sliding.corners(); corner++) {
      sliding.takeCorner(corner);
      sliding.enterCorner(t);
      measureSide(side[0], side[1], side[2], side[3]);
      sliding.leaveCorner();
      sliding.takeSides(0);
      for (int k = 0; k < surfaces.count; k++) {
        if (takesOver(k, value[k], side[0][k], t)) {
          value[k] = side[0][k];
          rate[k] = side[1][k];
          band[k] = side[2][k];
          rateNoise[k] = side[3][k];
        }
      }
    }
    sliding.blend(t, slopes);
    sliding.mixDependent(t, value, band);
    past.read(t, past.cursors);
    for (int k = 0; k < surfaces.switches; k++) {
      // The shares move too, at a rate that is not known. A step will show which way it goes.
      rate[k] = sliding.dependsOnSides(k) ? Double.NaN : rate[k];
    }
  }

  /** Returns whether a function is live only on one side of a surface that is slid along. */
  public boolean takesOver(int k, double known, double onSide, double t) {
    if (known == Kernel.DORMANT || onSide == Kernel.DORMANT) {
      return known == Kernel.DORMANT;
    }
    if (surfaces.isDelay(k)
        && Math.abs(known - onSide) > EventThresholds.SAME_ON_BOTH_SIDES * frame.span(t)) {
      throw new SolverException(
          Reason.NOT_UNIQUE,
          t,
          "the solution slides on "
              + surfaces.origin(dynamics.sliding.all().get(0).leader())
              + ", and the length of a delay depends on which side of it is taken",
          surfaces.origin(k));
    }
    return false;
  }

  private void measureSide(double[] values, double[] rates, double[] bands, double[] noises) {
    double t = past.step.start;
    past.read(t, past.cursors);
    dynamics.slotRates(t, past.step.slope, slotRates);
    rounding.include(slotRates);
    if (surfaces.switches > 0) {
      Gradient gradient = dynamics.switchingGradient();
      measure(gradient, 0, surfaces.switches, values, rates, bands, noises);
      for (int k = 0; k < surfaces.switches; k++) {
        double distance = Math.abs(values[k] - surfaces.definition(k).nearestLevel(values[k]));
        if (bands[k] > EventThresholds.SUSPECT_BAND
            && bands[k] > EventThresholds.SUSPECT_BAND_SHARE * distance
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
    rounding.spread(gradient, bands, first);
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
        moved[slot] += Math.signum(gradient.partials[entry]) * rounding.of(slot);
        expected += Math.abs(gradient.partials[entry]) * rounding.of(slot);
      }
    }
    double change = Frame.evaluate(frame.equations.switching(), moved)[k] - gradient.results[k];
    return !(Math.abs(change - expected) <= linear / 2);
  }

  public boolean live(int k) {
    return value[k] != Kernel.DORMANT;
  }

  /** Returns which way a function moves: 0 if that is lost in rounding, or not a number. */
  public int direction(int k) {
    double noise = Math.min(4 * Frame.ROUNDING * rateNoise[k], Double.MAX_VALUE);
    return rate[k] > noise ? 1 : rate[k] < -noise ? -1 : 0;
  }

  /** Returns how far a delay's argument may dip into the future. The frame has been read. */
  public double argumentError(Cursor cursor) {
    return spread(cursor.argumentGradient(), 0, StateScales.GLOBAL_ERROR_FACTOR)
        + 4 * frame.resolution(past.step.start);
  }

  /** Returns how far the solver's own error can move a function. The frame has been read. */
  public double solverError(int k) {
    return surfaces.isDelay(k)
        ? spread(surfaces.cursor(k).argumentGradient(), 0, 1)
        : spread(dynamics.switchingGradient(), k, 1);
  }

  private double spread(Gradient gradient, int result, double tolerances) {
    for (int slot = 0; slot < amounts.length; slot++) {
      amounts[slot] = Math.max(dynamics.scales.error(slot, tolerances), rounding.of(slot));
    }
    double[] errors = side[0];
    gradient.spread(amounts, errors, 0);
    return errors[result] < Double.POSITIVE_INFINITY ? errors[result] : 0;
  }

  /** Returns whether a switch rests on its surface, so that only a step can tell its side. */
  public boolean anyResting() {
    for (int k = 0; k < surfaces.switches; k++) {
      if (surfaces.resting(k) && live(k) && !surfaces.timed(k)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how long a step from the latest instant keeps each varying delay near its piece. */
  public double longestStep() {
    double longest = Double.POSITIVE_INFINITY;
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      if (live(k) && direction(k) != 0) {
        double edge = surfaces.cursor(k).edge(direction(k));
        double time = (edge - value(k)) / rate(k);
        longest = time > 0 && time < longest ? time : longest;
      }
    }
    return longest;
  }
}
