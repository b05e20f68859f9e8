package org.ihdde.solver.internal.run;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.crossing.ZeroCrossingDetector;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.observer.RunObserver;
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
final class StepSelector {

  private static final double NONE = Double.POSITIVE_INFINITY;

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
  private final ZeroCrossingDetector detector;
  private final Crossing crossing;
  private final StallDetector stalls;
  private final double fixedStep;
  private final DoubleSupplier firstCrossing;
  private final RunObserver observer;

  /** The next time at which something is known to happen, the stop time included. */
  private double knownTime;

  private double lastInstant;
  private double lastSpacing = Double.POSITIVE_INFINITY;
  private double longestFirstStep;
  private boolean bridged;

  StepSelector(
      Dynamics dynamics,
      Stepper stepper,
      ZeroCrossingDetector detector,
      Crossing crossing,
      StallDetector stalls,
      RunObserver observer) {
    this.dynamics = dynamics;
    this.stepper = stepper;
    this.detector = detector;
    this.crossing = crossing;
    this.observer = observer;
    this.stalls = stalls;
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
      double root = detector.preview();
      double margin = frame.resolution(step.end);
      return root > step.start + 4 * margin && root < step.end - margin ? root : NONE;
    }
  }

  /**
   * Looks ahead from an instant that has just been handled.
   *
   * @param nextKnownTime when a timed event, a signal or a switch on time next acts
   * @param longest the longest first step that suits the varying delays
   */
  void restart(double nextKnownTime, double longest) {
    double t = step.start;
    if (t > lastInstant) {
      lastSpacing = t - lastInstant;
      lastInstant = t;
    }
    longestFirstStep = Math.max(longest, 64 * frame.resolution(t));
    // Of times that differ by rounding alone, the one that the user wrote down is taken.
    knownTime = prefer(frame.stop, prefer(nextKnownTime, past.nextCrossing()));
  }

  private double prefer(double exact, double other) {
    return exact <= other + frame.resolution(other) ? exact : other;
  }

  /** Returns whether the step in hand ends at an instant. */
  boolean endsAtInstant() {
    return step.end == knownTime || crossing.found();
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
    StepFailures.checkSlopes(dynamics, step.slope);
    double t = step.start;
    double shortest = frame.resolution(t) / 4;
    double limit = fixedStep > 0 ? fixedStep : RunThresholds.LONGEST_STEP * frame.span(t);
    if (t == lastInstant) {
      limit = Math.min(limit, longestFirstStep);
    }
    bridged = false;
    double root = NONE;
    int retakes = 0;
    while (true) {
      if (!stalls.attempt(t)) {
        throw StepFailures.blowUp(dynamics, stepper.worstState());
      }
      past.aimAt(root < NONE ? root + RunThresholds.OVERSHOOT * (step.end - root) : endFor(limit));
      Outcome outcome = stepper.attempt();
      double size = step.size;
      boolean sound = outcome == Outcome.ACCEPTED && !past.overreached();
      root =
          sound && retakes < RunThresholds.MOST_RETAKES ? stepper.mustEndAt(firstCrossing) : NONE;
      if (root < NONE) {
        retakes++;
      } else if (outcome == Outcome.NOT_FINITE) {
        if (size <= 2 * shortest || !stalls.failure(t)) {
          throw StepFailures.notFinite(dynamics, stepper.worstState());
        }
        if (bridge(size)) {
          return;
        }
        limit = RunThresholds.RETREAT * size;
        stepper.limit(limit);
      } else if (past.overreached() && size > 8 * shortest) {
        limit = justPastCrossing();
      } else if (outcome == Outcome.ACCEPTED) {
        double suitable =
            observer == RunObserver.NONE
                ? NONE
                : observer.review(stepper.tableau(), stepper.stageSlopes());
        if (suitable < Double.POSITIVE_INFINITY) {
          stepper.limit(suitable);
        }
        if (suitable >= size) {
          cut(detector.scan());
          return;
        }
        limit = suitable;
      } else {
        limit = (fixedStep > 0 ? 0.5 : 0.9) * size;
      }
      dynamics.work.rejections++;
      if (size <= 2 * shortest) {
        throw StepFailures.blowUp(dynamics, stepper.worstState());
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
    if (room <= size * (fixedStep > 0 ? RunThresholds.FIXED_STRETCH : RunThresholds.STRETCH)) {
      return knownTime;
    }
    if (fixedStep == 0 && room < 2 * size) {
      size = room / 2;
    }
    return Math.min(knownTime, Math.max(t + size, Math.nextUp(t)));
  }

  /** Returns a step for a delay that has run far out of its piece, which spoils the polynomial. */
  private double justPastCrossing() {
    double root = step.hasPolynomial() ? detector.scan() : Double.POSITIVE_INFINITY;
    detector.discard();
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
    double size = Math.min(RunThresholds.BRIDGE * failed, knownTime - step.start);
    boolean slight = size <= RunThresholds.LONGEST_BRIDGE * frame.span(step.start);
    for (int i = 0; i < step.states; i++) {
      double allowed =
          frame.settings.absoluteTolerance()
              + frame.settings.relativeTolerance() * Math.abs(step.coefficients[0][i]);
      slight &= size * Math.abs(step.slope[i]) <= RunThresholds.BRIDGE_TOLERANCE * allowed;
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
    cut(detector.scan());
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
