package org.ihdde.solver.internal.crossing;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The functions that must stay between their bounds for the step in hand to be valid: the surfaces;
 * each varying delay's lead over the time; the push from each side of a sliding surface; and the
 * push on each cap. Each is a <em>guard</em> of the step, with a lower and an upper bound.
 */
public final class EventIndicators {
  final int count;
  final double[] lower;
  final double[] upper;

  /** How far a function must pass a bound to count as having crossed it. */
  final double[] band;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final Stepper stepper;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final Cursor[] watchedCursors;
  private final RoundingErrors rounding;
  private final Kernel functions;
  private final double[] switchValues;
  private final double[] onSide;
  private final double[] slopes;
  private final int firstPush;
  private final int firstCap;
  private @Nullable CapRates caps;
  private boolean anyCapped;
  private double horizon;
  private boolean banded;

  public EventIndicators(
      Dynamics dynamics,
      Stepper stepper,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      RoundingErrors rounding) {
    this.rounding = rounding;
    this.dynamics = dynamics;
    this.stepper = stepper;
    this.surfaces = surfaces;
    this.switching = switching;
    frame = dynamics.frame;
    past = dynamics.past;
    firstPush = surfaces.count + past.varying.length;
    firstCap = firstPush + 2;
    count = firstCap + surfaces.switches;
    lower = new double[count];
    upper = new double[count];
    band = new double[count];
    Cursor[] needed = new Cursor[past.cursors.length];
    int size = 0;
    for (Cursor cursor : past.cursors) {
      if (frame.structure.delayIsWatched(cursor.index)) {
        needed[size++] = cursor;
      }
    }
    watchedCursors = Arrays.copyOf(needed, size);
    functions = frame.equations.switching();
    switchValues = Frame.results(functions);
    onSide = new double[surfaces.count];
    slopes = dynamics.newSlopes();
  }

  /** Sets the bounds for a new step, lists the guards to watch, and returns their number. */
  int prepare(int[] watched) {
    int size = 0;
    int sliding = dynamics.sliding.surface();
    for (int k = 0; k < surfaces.count; k++) {
      // Where a switch on time alone changes is known beforehand.
      if (k != sliding && (surfaces.isDelay(k) || !surfaces.definition(k).affineInTime())) {
        watched[size++] = bound(k, surfaces.lower(k), surfaces.upper(k));
      }
    }
    for (int guard = surfaces.count; guard < firstPush; guard++) {
      watched[size++] = bound(guard, -past.memory, 0);
    }
    anyCapped = false;
    for (int k = 0; k < surfaces.switches; k++) {
      if (surfaces.cap(k) != 0) {
        anyCapped = true;
        double far = surfaces.cap(k) * Double.POSITIVE_INFINITY;
        watched[size++] = bound(firstCap + k, Math.min(0, far), Math.max(0, far));
      }
    }
    if (sliding >= 0) {
      watched[size++] = bound(firstPush, 0, Double.POSITIVE_INFINITY);
      watched[size++] = bound(firstPush + 1, Double.NEGATIVE_INFINITY, 0);
    }
    return size;
  }

  /** Lets the bands hold for the part of the step up to a time. */
  void lookAsFarAs(double time) {
    horizon = time;
    banded = false;
  }

  private int bound(int guard, double from, double to) {
    lower[guard] = from;
    upper[guard] = to;
    band[guard] = 0;
    return guard;
  }

  /** Lets a function that starts a rounding error outside its bounds count as being on them. */
  void tolerate(int guard, double atStart) {
    if (!isLead(guard)) {
      lower[guard] = Math.min(lower[guard], atStart);
      upper[guard] = Math.max(upper[guard], atStart);
    }
  }

  /** Works out the bands, which most steps never need. Returns whether it had not done so yet. */
  boolean needBands() {
    if (banded) {
      return false;
    }
    banded = true;
    past.step.statesAt(past.step.start, frame.values);
    rounding.reset(horizon);
    switching.measure();
    for (int k = 0; k < surfaces.count; k++) {
      band[k] = switching.band(k);
      if (surfaces.chattering(k)) {
        // The solver's own error may be all that keeps it from staying on one side.
        band[k] += switching.solverError(k);
      }
    }
    for (int guard = surfaces.count; guard < firstPush; guard++) {
      int k = surfaceOf(guard);
      double error = switching.live(k) ? switching.argumentError(surfaces.cursor(k)) : 0;
      lower[guard] = -past.memory * (1 + Frame.ROUNDING) - error;
      upper[guard] = error;
      band[guard] = frame.resolution(horizon);
    }
    Sliding sliding = dynamics.sliding;
    if (sliding.active()) {
      sliding.blend(past.step.start, slopes);
      Arrays.fill(
          band, firstPush, firstCap, 4 * Frame.ROUNDING * (sliding.rate(-1) - sliding.rate(1)));
    }
    return true;
  }

  /** Writes every guard's value at a time within the step. */
  void evaluate(double t, double[] out) {
    stepper.statesAt(past.step, t, frame.values);
    evaluateSide(t, out);
    Sliding sliding = dynamics.sliding;
    if (sliding.active()) {
      for (int side = -1; side <= 1; side += 2) {
        sliding.takeSide(side);
        evaluateSide(t, onSide);
        sliding.takeSide(0);
        for (int k = 0; k < surfaces.count; k++) {
          if (switching.takesOver(k, out[k], onSide[k], past.step.start)) {
            out[k] = onSide[k];
          }
        }
      }
      sliding.blend(t, slopes);
      out[firstPush] = sliding.rate(-1);
      out[firstPush + 1] = sliding.rate(1);
    }
    if (anyCapped) {
      caps = caps == null ? new CapRates(dynamics, surfaces) : caps;
      caps.pushes(t, out, out, firstCap);
    }
    for (int guard = surfaces.count; guard < firstPush; guard++) {
      double argument = out[surfaceOf(guard)];
      out[guard] = argument == Kernel.DORMANT ? argument : argument - t;
    }
  }

  private void evaluateSide(double t, double[] out) {
    past.read(t, watchedCursors);
    if (surfaces.switches > 0) {
      functions.evaluate(frame.values, switchValues);
      System.arraycopy(switchValues, 0, out, 0, surfaces.switches);
    }
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      out[k] = surfaces.cursor(k).evaluateArgument();
    }
  }

  boolean isEmpty() {
    return surfaces.count == 0;
  }

  boolean isSurface(int guard) {
    return guard < surfaces.count;
  }

  boolean isLead(int guard) {
    return guard >= surfaces.count && guard < firstPush;
  }

  boolean resting(int guard) {
    return guard < surfaces.count && surfaces.resting(guard);
  }

  /** Returns the surface that a guard belongs to. */
  int surfaceOf(int guard) {
    if (guard >= firstPush) {
      return guard >= firstCap ? guard - firstCap : dynamics.sliding.surface();
    }
    return isLead(guard) ? guard - past.varying.length : guard;
  }

  /** Enters a guard that leaves through its lower (-1) or upper (1) bound in a crossing. */
  void report(int guard, int side, Crossing crossing) {
    if (guard < surfaces.count) {
      crossing.leaves(guard, side);
    } else if (isLead(guard)) {
      crossing.strays(surfaceOf(guard));
    } else {
      // The solution leaves to the side that the push has turned to.
      crossing.leaves(surfaceOf(guard), side);
      crossing.prove();
    }
  }
}
