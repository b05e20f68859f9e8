package org.ihdde.solver.internal.crossing;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.surface.EventThresholds;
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
  final SwitchingSurfaces surfaces;
  final int count;
  final double[] lower;
  final double[] upper;

  /** How far a function must pass a bound to count as having crossed it. */
  final double[] band;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final Stepper stepper;

  private final SwitchingValues switching;
  private final Sliding sliding;
  private final double[] argument;
  private final RoundingErrors rounding;
  private final Kernel functions;
  private final boolean functionsHaveDomains;
  private final boolean argumentsHaveDomains;
  private final double[] switchValues;
  private final double[] onSide;
  private final double[] slopes;
  private final int firstPush;
  private final int firstCap;
  private @Nullable CapRates caps;
  private @Nullable Cancellation cancellation;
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
    firstCap = firstPush + 2 * surfaces.switches;
    sliding = dynamics.sliding;
    int room = 0;
    boolean limited = false;
    for (Cursor cursor : past.varying) {
      limited |= dynamics.domains.limit(cursor.delay.argument());
      room = Math.max(room, 1 + cursor.delay.argument().scratch());
    }
    argumentsHaveDomains = limited;
    argument = new double[room];
    count = firstCap + surfaces.switches;
    lower = new double[count];
    upper = new double[count];
    band = new double[count];
    functions = frame.equations.switching();
    functionsHaveDomains = dynamics.domains.limit(functions);
    switchValues = Frame.results(functions);
    onSide = new double[surfaces.count];
    slopes = dynamics.newSlopes();
  }

  /** Sets the bounds for a new step, lists the guards to watch, and returns their number. */
  int prepare(int[] watched) {
    int size = 0;

    for (int k = 0; k < surfaces.count; k++) {
      // Where a switch on time alone changes is known beforehand.
      if (sliding.ledBy(k) == null && !surfaces.timed(k)) {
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
    for (int s = 0; s < sliding.present().size(); s++) {
      SlidingSurface surface = sliding.present().get(s);
      watched[size++] = bound(push(surface, -1), 0, Double.POSITIVE_INFINITY);
      watched[size++] = bound(push(surface, 1), Double.NEGATIVE_INFINITY, 0);
    }
    return size;
  }

  /** Returns the guard of the push from below (-1) or above (1) a sliding surface. */
  private int push(SlidingSurface surface, int side) {
    return firstPush + 2 * surface.leader() + (side < 0 ? 0 : 1);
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
      band[k] = switching.band(k) + surfaces.drift(k) * (horizon - past.step.start);
      if (surfaces.chattering(k)) {
        // The solver's own error may be all that keeps it from staying on one side.
        band[k] += switching.solverError(k);
      } else if (surfaces.pinned(k) && switching.live(k)) {
        // The solution drifts off a curved surface by the solver's error.
        band[k] += StateScales.GLOBAL_ERROR_FACTOR * switching.solverError(k);
      }
    }
    for (int guard = surfaces.count; guard < firstPush; guard++) {
      int k = surfaceOf(guard);
      double error = switching.live(k) ? switching.argumentError(surfaces.cursor(k)) : 0;
      lower[guard] = -past.memory * (1 + Frame.ROUNDING) - error;
      upper[guard] = error;
      band[guard] = frame.resolution(horizon);
    }
    if (!sliding.present().isEmpty()) {
      sliding.blend(past.step.start, slopes);
      for (SlidingSurface surface : sliding.present()) {
        double noise = 4 * Frame.ROUNDING * (surface.push(-1) - surface.push(1));
        Arrays.fill(band, push(surface, -1), push(surface, 1) + 1, noise);
      }
    }
    return true;
  }

  /** Writes every guard's value at a time within the step. */
  void evaluate(double t, double[] out) {
    stepper.statesAt(past.step, t, frame.values);
    evaluateSide(t, out);
    if (sliding.active()) {
      evaluateSliding(t, out);
    }
    if (anyCapped) {
      caps = caps == null ? new CapRates(dynamics, surfaces) : caps;
      caps.pushes(t, out, out, firstCap);
    }
    for (int guard = surfaces.count; guard < firstPush; guard++) {
      double time = out[surfaceOf(guard)];
      out[guard] = time == Kernel.DORMANT ? time : time - t;
    }
  }

  private void evaluateSliding(double t, double[] out) {
    for (int corner = 0; sliding.watched() && corner < sliding.corners(); corner++) {
      sliding.takeCorner(corner);
      sliding.enterCorner(t);
      evaluateSide(t, onSide);
      sliding.leaveCorner();
      sliding.takeSides(0);
      for (int k = 0; k < surfaces.count; k++) {
        if (switching.takesOver(k, out[k], onSide[k], past.step.start)) {
          out[k] = onSide[k];
        }
      }
    }
    sliding.blend(t, slopes);
    sliding.mixDependent(t, out, null);
    for (int s = 0; s < sliding.present().size(); s++) {
      SlidingSurface surface = sliding.present().get(s);
      out[push(surface, -1)] = surface.push(-1);
      out[push(surface, 1)] = surface.push(1);
    }
  }

  private void evaluateSide(double t, double[] out) {
    past.read(t, past.watched);
    if (surfaces.switches > 0) {
      if (functionsHaveDomains) {
        dynamics.domains.evaluate(functions, switchValues);
      } else {
        functions.evaluate(frame.values, switchValues);
      }
      System.arraycopy(switchValues, 0, out, 0, surfaces.switches);
    }
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      Kernel kernel = surfaces.cursor(k).delay.argument();
      if (argumentsHaveDomains) {
        dynamics.domains.evaluate(kernel, argument);
      } else {
        kernel.evaluate(frame.values, argument);
      }
      out[k] = argument[0];
    }
  }

  boolean isEmpty() {
    return surfaces.count == 0;
  }

  /**
   * Returns the share of its range in the step by which the solver's error can take a function to
   * the wrong side. That matters only where it leaves its level tangentially, or so nearly that no
   * step bears out a side. It is else 0.
   */
  double startError(int guard) {
    boolean tangential =
        guard < surfaces.switches
            && switching.direction(guard) == 0
            && !Double.isNaN(
                surfaces.levelAt(guard, switching.value(guard), switching.band(guard)));
    return tangential || chattering(guard)
        ? Math.min(EventThresholds.LARGEST_START_ERROR, 10 * dynamics.scales.relative)
        : 0;
  }

  /** Returns whether values up to a size may be all that rounding has left of a guard's terms. */
  boolean mayBeResidue(int guard, double size) {
    cancellation = cancellation == null ? new Cancellation(frame, surfaces) : cancellation;
    return guard < firstPush
        ? cancellation.explainsValue(surfaceOf(guard), size)
        : cancellation.explainsPush(size);
  }

  /** Returns whether no step from here has borne out the side that a guard watches. */
  boolean chattering(int guard) {
    return !isLead(guard) && surfaces.chattering(surfaceOf(guard));
  }

  boolean isSurface(int guard) {
    return guard < surfaces.count;
  }

  boolean isCap(int guard) {
    return guard >= firstCap;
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
      return guard >= firstCap ? guard - firstCap : (guard - firstPush) / 2;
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
