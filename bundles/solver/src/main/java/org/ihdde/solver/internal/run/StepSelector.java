package org.ihdde.solver.internal.run;

import java.util.function.DoubleSupplier;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.crossing.ZeroCrossingDetector;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.RootSinks;
import org.ihdde.solver.internal.field.RoundingNoise;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Stepper.Outcome;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.jspecify.annotations.Nullable;

/**
 * Finds the next step: one that meets the tolerance, and ends no later than the next discontinuity.
 * A step that a guard crosses in is cut short there. It keeps its polynomial, which is smooth
 * beyond the crossing since branches and pieces were held.
 */
final class StepSelector {

  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final Step step;
  private final Stepper stepper;
  private final ZeroCrossingDetector detector;
  private final Crossing crossing;
  private final StallDetector stalls;
  private final ShareRecorder shares;
  private final RoundingNoise noise;
  private final StraightSteps straightSteps;
  private final @Nullable CourseControl courses;
  private final @Nullable ForcingCheck forcing;
  private final PoleCheck poles;
  private final double fixedStep;
  private final double longestStep;
  private final DoubleSupplier firstCrossing;
  private final RunObserver observer;

  /** The next time at which something is known to happen, the stop time included. */
  private double knownTime;

  private double lastInstant;
  private double lastSpacing = Double.POSITIVE_INFINITY;
  private double longestFirstStep;

  /** Whether the step in hand is a straight line, which an instant must follow. */
  private boolean straight;

  /** Whether the next step leaves a surface tangentially, as at the end of sliding. */
  private boolean departing;

  StepSelector(
      Dynamics dynamics,
      Stepper stepper,
      SwitchingSurfaces surfaces,
      ShareRecorder shares,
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
    longestStep = frame.settings.longestStep().orElse(NONE);
    this.shares = shares;
    poles = new PoleCheck(dynamics);
    noise = new RoundingNoise(dynamics);
    straightSteps = new StraightSteps(dynamics, surfaces, observer);
    courses = CourseControl.of(dynamics, stepper);
    forcing =
        fixedStep > 0
            ? null
            : new ForcingCheck(dynamics, surfaces, courses == null ? null : courses.fit);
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
    noise.restart();
    poles.restart();
    if (courses != null) {
      courses.restart();
    }
    if (forcing != null) {
      forcing.restart();
    }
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

  /** Returns the next time at which something is known to happen. */
  double knownTime() {
    return knownTime;
  }

  /** Returns whether the step in hand ends at an instant. */
  boolean endsAtInstant() {
    return step.end == knownTime || crossing.found() || straight;
  }

  /** Writes the states at a time within the step in hand to the frame. */
  void loadStates(double t) {
    if (straight || t == step.start) {
      step.statesAt(t, frame.values);
    } else {
      stepper.statesAt(step, t, frame.values);
    }
  }

  /** Makes the step in hand an accepted one. It is empty if a guard crosses at its very start. */
  void takeStep() {
    findStep();
    if (straight && courses != null) {
      courses.followStraightStep();
    }
  }

  /** Learns that the step in hand is about to become history. It may change the frame's states. */
  void commit() {
    shares.commit();
    if (courses != null) {
      courses.fit.matchEnd();
    }
  }

  private void findStep() {
    StepFailures.checkSlopes(dynamics, step.slope);
    dynamics.scales.beginStep();

    straight = dynamics.singularStart();
    if (straight) {
      straightSteps.launch(knownTime);
      return;
    }
    if (dynamics.rootSinks != null && dynamics.rootSinks.choose()) {
      step.statesAt(step.start, frame.values);
      dynamics.updateSlope();
    }
    double t = step.start;
    double shortest = frame.resolution(t) / 4;
    double limit =
        Math.min(
            fixedStep > 0 ? fixedStep : frame.span(t), Math.min(longestStep, shares.longestStep()));
    limit = courses == null ? limit : Math.min(limit, courses.longestStep());
    if (t == lastInstant) {
      limit = Math.min(limit, longestFirstStep);
    }
    double root = NONE;
    int retakes = 0;

    for (int rejections = 0; ; rejections++) {
      if (!stalls.attempt(t)) {
        throw StepFailures.blowUp(dynamics, stepper.worstState());
      }
      Outcome outcome =
          attempt(
              root < NONE ? root + RunThresholds.OVERSHOOT * (step.end - root) : endFor(limit),
              rejections);
      double size = step.size;
      boolean sound = outcome == Outcome.ACCEPTED && !past.overreached();
      root =
          sound && retakes < RunThresholds.MOST_RETAKES ? stepper.mustEndAt(firstCrossing) : NONE;
      if (root < NONE) {
        retakes++;
      } else if (outcome == Outcome.NOT_FINITE) {
        if (size <= 2 * shortest || !stalls.failure(t)) {
          passBlowUp(StepFailures.notFinite(dynamics, stepper.worstState()));
          return;
        }
        if (straightSteps.bridge(size, knownTime) && endsStraight()) {
          straightSteps.acceptBridge();
          return;
        }
        limit = RunThresholds.RETREAT * size;
        stepper.limit(limit);
      } else if (past.overreached() && size > 8 * shortest) {
        limit = justPastCrossing();
      } else if (outcome == Outcome.ACCEPTED) {
        limit = review();
        if (limit >= size) {
          if (departing) {
            // A collocation polynomial may set out to the wrong side, which a delay would see.
            step.matchSlopes(dynamics.scales.relative);
          }
          cut(detector.scan());
          departing = crossing.proven() && fixedStep == 0;
          return;
        }
      } else {
        limit = (fixedStep > 0 ? 0.5 : 0.9) * size;
      }
      dynamics.work.rejections++;
      if (size <= 2 * shortest) {
        straight = straightSteps.leaveZero(stepper.worstState(), knownTime);
        if (straight) {
          return;
        }
        passBlowUp(StepFailures.blowUp(dynamics, stepper.worstState()));
        return;
      }
    }
  }

  private Outcome attempt(double end, int rejections) {
    past.aimAt(end);
    if (dynamics.scales.automatic) {
      if (noise.isDue(rejections)) {
        stepper.relaxation(noise.relaxation());
        noise.renew();
        past.aimAt(end);
      }
      dynamics.scales.setFloors(noise);
    }
    dynamics.hasLeftDomain();
    RootSinks sinks = dynamics.rootSinks;
    if (sinks != null) {
      sinks.beginAttempt();
    }
    Outcome outcome = courses == null ? stepper.attempt() : courses.attempt();
    if (sinks != null && outcome == Outcome.ACCEPTED && !sinks.finishAttempt()) {
      stepper.limit(RunThresholds.RETREAT * step.size);
      return Outcome.REJECTED;
    }
    boolean doubtful = outcome == Outcome.ACCEPTED && dynamics.hasLeftDomain();
    return doubtful && !staysInDomain() ? Outcome.NOT_FINITE : outcome;
  }

  /**
   * Returns whether the solution itself stays within the functions' domains, up to the first
   * crossing. If not, the frame is left where it does not.
   */
  private boolean staysInDomain() {
    double length = Math.min(step.end, detector.preview()) - step.start;
    double[] slopes = dynamics.newSlopes();
    for (int point = 0; point <= RunThresholds.DOMAIN_POINTS; point++) {
      double t = step.start + length * point / RunThresholds.DOMAIN_POINTS;
      step.statesAt(t, frame.values);
      dynamics.evaluateStrictly(t, slopes);
      for (int i = 0; i < step.states; i++) {
        if (Double.isNaN(slopes[i]) && point == 0) {
          StepFailures.checkSlopes(dynamics, slopes);
        } else if (Double.isNaN(slopes[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the longest step that suits all who have a say; less than this one rejects it. */
  private double review() {
    double suitable = forcing == null ? step.size : forcing.trustedLength();
    if (forcing != null && suitable == step.size) {
      suitable = poles.trustedLength(firstCrossing, step.start == lastInstant);
    }
    if (forcing != null && suitable == step.size) {
      suitable = shares.suitableLength();
    }
    if (suitable == step.size) {
      suitable =
          observer == RunObserver.NONE
              ? NONE
              : observer.review(stepper.tableau(), stepper.stageSlopes());
    }
    if (suitable < NONE) {
      stepper.limit(suitable);
    }
    return suitable;
  }

  /** Fails, unless the solution blows up through a switch. */
  private void passBlowUp(SolverException failure) {
    straight = straightSteps.passBlowUp(stepper.worstState(), knownTime);
    if (!straight) {
      throw failure;
    }
  }

  /** Cuts a straight step at its crossing, and returns whether it ends at an instant. */
  private boolean endsStraight() {
    if (departing) {
      // A collocation polynomial may set out to the wrong side, which a delay would see.
      step.matchSlopes(dynamics.scales.relative);
    }
    cut(detector.scan());
    departing = crossing.proven() && fixedStep == 0;
    straight = endsAtInstant();
    return straight;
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
    double stretched =
        Math.min(
            size * RunThresholds.STRETCH,
            (fixedStep > 0 ? size : longestStep) * RunThresholds.FIXED_STRETCH);
    if (room <= stretched) {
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

  void transfer(Transfer transfer) {
    knownTime = transfer.number(knownTime);
    lastInstant = transfer.number(lastInstant);
    lastSpacing = transfer.number(lastSpacing);
    longestFirstStep = transfer.number(longestFirstStep);
    straight = transfer.flag(straight);
    departing = transfer.flag(departing);

    noise.transfer(transfer);
    if (courses != null) {
      courses.transfer(transfer);
    }
    if (forcing != null) {
      forcing.transfer(transfer);
    }
  }
}
