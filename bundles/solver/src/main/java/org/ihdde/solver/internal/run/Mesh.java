package org.ihdde.solver.internal.run;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.ihdde.solver.internal.event.Instant;
import org.ihdde.solver.internal.event.Observer;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Stepper.Outcome;
import org.ihdde.solver.internal.step.Tableau;

/**
 * Finds the next step: one that meets the tolerance, and ends no later than the next discontinuity.
 * A step that a guard crosses in is cut short there. It keeps its polynomial, which is smooth
 * beyond the crossing since branches and pieces were held.
 */
final class Mesh {
  /** No step is longer than this share of the run, lest it leap over a pulse. */
  private static final double LONGEST = 0.1;

  /** A step is stretched by up to this factor to reach a known time. */
  private static final double STRETCH = 1.05;

  private static final double FIXED_STRETCH = 1 + 1e-6;
  private static final double RETREAT = 0.25;

  /** A step that is retaken to end at a crossing passes it by this share of its last excess. */
  private static final double OVERSHOOT = 1e-4;

  private static final int MOST_RETAKES = 3;
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A straight line may bridge this many failed steps' length to a switch. */
  private static final double BRIDGE = 16;

  private static final double BRIDGE_TOLERANCE = 0.01;
  private static final double LONGEST_BRIDGE = 1e-4;

  private static final Tableau EULER =
      new Tableau(
          1,
          new double[1],
          new double[1][1],
          new double[][] {{0}, {1}, {0}, {0}, {0}, {0}, {0}, {0}});

  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final Step step;
  private final Stepper stepper;
  private final Instant instant;
  private final Pace pace;
  private final double fixedStep;
  private final DoubleSupplier firstCrossing;
  private Observer observer = Observer.NONE;

  /** The next time at which something is known to happen, the stop time included. */
  private double knownTime;

  private double lastInstant;
  private double lastSpacing = Double.POSITIVE_INFINITY;
  private double longestFirstStep;
  private boolean bridged;

  Mesh(Dynamics dynamics, Stepper stepper, Instant instant, Pace pace) {
    this.dynamics = dynamics;
    this.stepper = stepper;
    this.instant = instant;
    this.pace = pace;
    frame = dynamics.frame;
    past = dynamics.past;
    step = past.step;
    fixedStep = frame.settings.step().orElse(0);
    lastInstant = frame.start;
    firstCrossing = new Preview();
  }

  /** Finds a crossing inside the step. A lambda would add to the start-up time of every run. */
  private final class Preview implements DoubleSupplier {
    @Override
    public double getAsDouble() {
      double root = instant.preview();
      double margin = frame.resolution(step.end);
      return root > step.start + 4 * margin && root < step.end - margin ? root : NONE;
    }
  }

  void observe(Observer observer) {
    this.observer = observer;
  }

  /** Looks ahead from an instant that has just been handled. */
  void restart() {
    double t = step.start;
    if (t > lastInstant) {
      lastSpacing = t - lastInstant;
      lastInstant = t;
    }
    longestFirstStep = Math.max(instant.longestStep(), 64 * frame.resolution(t));
    // Of times that differ by rounding alone, the one that the user wrote down is taken.
    knownTime = prefer(frame.stop, prefer(instant.nextKnownTime(), past.nextCrossing()));
  }

  private double prefer(double exact, double other) {
    return exact <= other + frame.resolution(other) ? exact : other;
  }

  /** Returns whether the step in hand ends at an instant. */
  boolean endsAtInstant() {
    return step.end == knownTime || instant.crossing.found();
  }

  /** Writes the states at a time within the step in hand to the frame. */
  void loadStates(double t) {
    if (bridged || t == step.start) {
      step.statesAt(t, frame.values);
    } else {
      stepper.statesAt(step, t, frame.values);
    }
  }

  /** Makes the step in hand an accepted one. It is empty if a guard crosses at its very start. */
  void takeStep() {
    Diagnosis.checkSlopes(dynamics, step.slope);
    double t = step.start;
    double shortest = frame.resolution(t) / 4;
    double limit = fixedStep > 0 ? fixedStep : LONGEST * frame.span(t);
    if (t == lastInstant) {
      limit = Math.min(limit, longestFirstStep);
    }
    bridged = false;
    double crossing = NONE;
    int retakes = 0;
    while (true) {
      if (!pace.attempt(t, instant)) {
        throw Diagnosis.blowUp(dynamics, stepper.worstState());
      }
      past.aimAt(crossing < NONE ? crossing + OVERSHOOT * (step.end - crossing) : endFor(limit));
      Outcome outcome = stepper.attempt();
      double size = step.size;
      boolean sound = outcome == Outcome.ACCEPTED && !past.overreached();
      crossing = sound && retakes < MOST_RETAKES ? stepper.mustEndAt(firstCrossing) : NONE;
      if (crossing < NONE) {
        retakes++;
      } else if (outcome == Outcome.NOT_FINITE) {
        if (size <= 2 * shortest || !pace.failure(t)) {
          throw Diagnosis.notFinite(dynamics, stepper.worstState());
        }
        if (bridge(size)) {
          return;
        }
        limit = RETREAT * size;
        stepper.limit(limit);
      } else if (past.overreached() && size > 8 * shortest) {
        limit = justPastCrossing();
      } else if (outcome == Outcome.ACCEPTED) {
        double suitable =
            observer == Observer.NONE
                ? NONE
                : observer.review(stepper.tableau(), stepper.stageSlopes());
        if (suitable < Double.POSITIVE_INFINITY) {
          stepper.limit(suitable);
        }
        if (suitable >= size) {
          cut(instant.scan());
          return;
        }
        limit = suitable;
      } else {
        limit = (fixedStep > 0 ? 0.5 : 0.9) * size;
      }
      dynamics.work.rejections++;
      if (size <= 2 * shortest) {
        throw Diagnosis.blowUp(dynamics, stepper.worstState());
      }
    }
  }

  private double endFor(double limit) {
    double t = step.start;
    double room = knownTime - t;
    double size = limit;
    if (fixedStep == 0) {
      double expected = t == lastInstant ? 1.25 * lastSpacing : room;
      double proposal = stepper.propose(Math.min(limit, Math.min(room, expected)));
      size = proposal < limit ? proposal : limit;
    }
    if (room <= size * (fixedStep > 0 ? FIXED_STRETCH : STRETCH)) {
      return knownTime;
    }
    if (fixedStep == 0 && room < 2 * size) {
      size = room / 2;
    }
    return Math.min(knownTime, Math.max(t + size, Math.nextUp(t)));
  }

  /** Returns a step for a delay that has run far out of its piece, which spoils the polynomial. */
  private double justPastCrossing() {
    double root = step.hasPolynomial() ? instant.scan() : Double.POSITIVE_INFINITY;
    instant.crossing.clear();
    double share = root < step.end ? 1.05 * (root - step.start) / step.size : 0.5;
    return step.size * Math.max(0.01, Math.min(0.8, share));
  }

  private void cut(double root) {
    if (root <= step.start + frame.resolution(step.start)) {
      step.end = step.start;
    } else if (root < step.end && root < knownTime - frame.resolution(root)) {
      step.end = root;
    }
  }

  /**
   * Reaches a switch beyond which the held branch is undefined, so that no stage can be put there.
   * Once the switch is well within the tolerance, a straight line takes the last bit.
   */
  private boolean bridge(double failed) {
    double size = Math.min(BRIDGE * failed, knownTime - step.start);
    boolean slight = size <= LONGEST_BRIDGE * frame.span(step.start);
    for (int i = 0; i < step.states; i++) {
      double allowed =
          frame.settings.absoluteTolerance()
              + frame.settings.relativeTolerance() * Math.abs(step.coefficients[0][i]);
      slight &= size * Math.abs(step.slope[i]) <= BRIDGE_TOLERANCE * allowed;
    }
    if (!slight && failed > 16 * frame.resolution(step.start)) {
      return false;
    }
    past.aimAt(Math.min(knownTime, step.start + size));
    for (int term = 2; term < Polynomials.TERMS; term++) {
      Arrays.fill(step.coefficients[term], 0);
    }
    for (int i = 0; i < step.states; i++) {
      step.coefficients[1][i] = step.size * step.slope[i];
    }
    step.polynomialChanged();
    cut(instant.scan());
    bridged = endsAtInstant();
    if (bridged) {
      observer.review(EULER, new double[][] {step.slope});
    }
    return bridged;
  }

  void transfer(Transfer transfer) {
    knownTime = transfer.number(knownTime);
    lastInstant = transfer.number(lastInstant);
    lastSpacing = transfer.number(lastSpacing);
    longestFirstStep = transfer.number(longestFirstStep);
    bridged = transfer.flag(bridged);
  }
}
