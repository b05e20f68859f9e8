package org.ihdde.solver.internal.run;

import java.util.List;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.Statistics;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.instant.OneSidedLimits;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper;
import org.jspecify.annotations.Nullable;

/**
 * Alternates smooth steps and instants. The step in hand stays tentative until the caller's time
 * has passed it, so that a new input can still cut it short.
 */
public sealed class Driver implements Simulation permits CoupledRun {
  /** Where an advance ends before its time. */
  enum Pause {
    NEVER,
    AFTER_JUMP,
    BEFORE_INSTANT
  }

  final Components parts;
  final Dynamics dynamics;
  final Frame frame;
  final Past past;
  private final Step step;
  private final Stepper stepper;
  final StepSelector stepSelector;
  private final OneSidedLimits limits;
  private final CurrentValues current;

  double now;
  private boolean stepTaken;
  boolean begun = true;

  /** Whether the instant at the caller's time has yet to be handled. */
  boolean waiting;

  boolean finished;

  /** The length of the last snapshot, which the next will mostly have too. */
  private int savedWords;

  @Nullable SolverException failure;

  Driver(Components parts) {
    this.parts = parts;
    dynamics = parts.dynamics;
    frame = dynamics.frame;
    past = dynamics.past;
    step = past.step;
    stepper = parts.stepper;
    stepSelector = parts.stepSelector;
    limits = parts.limits;
    current = new CurrentValues(this, parts);
    now = frame.start;
  }

  /** Returns a run that has yet to {@link #begin}. The observer hears nothing before that. */
  public static Driver create(Structure structure, Settings settings, RunObserver observer) {
    return new Driver(Components.atStart(new Frame(structure, settings), observer));
  }

  public Components components() {
    return parts;
  }

  /** Handles the start time. */
  public Driver begin() {
    parts.instants.prepare();
    endInstant(parts.instants.start());
    leaveInstant();
    return this;
  }

  @Override
  public double startTime() {
    return frame.start;
  }

  @Override
  public double stopTime() {
    return frame.stop;
  }

  @Override
  public double time() {
    return now;
  }

  @Override
  public boolean finished() {
    takeUpInputs();
    return finished;
  }

  @Override
  public boolean stoppedByModel() {
    takeUpInputs();
    return parts.events.stopped();
  }

  @Override
  public void advanceTo(double time) {
    advance(time, Pause.NEVER);
  }

  @Override
  public boolean advanceToJump(double time) {
    return advance(time, Pause.AFTER_JUMP);
  }

  boolean advance(double target, Pause pause) {
    if (failure != null) {
      throw failure;
    }
    if (!(target >= now - frame.resolution(now))) {
      throw new IllegalArgumentException("cannot go back from t = " + now + " to t = " + target);
    }
    passInstant();
    current.forget();
    double margin = Double.isFinite(target) ? frame.resolution(target) : 0;
    try {
      while (!finished) {
        if (!stepTaken && step.start < target - margin) {
          stepSelector.takeStep();
          stepTaken = true;
        }
        if (!stepTaken || step.end > target + (stepSelector.endsAtInstant() ? margin : 0)) {
          now = Math.max(now, target);
          return false;
        }
        boolean atInstant = stepSelector.endsAtInstant();
        double reached = Math.abs(target - step.end) <= margin ? target : Math.max(now, step.end);
        if (pause == Pause.BEFORE_INSTANT && atInstant) {
          now = reached;
          waiting = true;
          return true;
        }
        finishStep(atInstant);
        now = reached;
        if (pause == Pause.AFTER_JUMP && atInstant && limits.jumped()) {
          return true;
        }
      }
      return false;
    } catch (SolverException e) {
      throw fail(e);
    }
  }

  private void finishStep(boolean atInstant) {
    if (step.end > step.start) {
      stepSelector.commit();
    }
    stepSelector.loadStates(step.end);
    if (atInstant) {
      parts.rounding.reset(step.end);
    }
    if (step.end > step.start) {
      dynamics.work.steps++;
      dynamics.scales.endStep();
      parts.warnings.endStep();
      parts.warnings.cross(parts.crossing);
      parts.observer.committing();
      past.commit();
    } else {
      past.moveTo(step.start);
    }
    stepTaken = false;
    if (atInstant) {
      endInstant(parts.instants.handle());
      leaveInstant();
    } else if (!stepper.continueSmoothly()) {
      dynamics.updateSlope();
    }
  }

  /** Prepares the next step, given the lowest derivative of the states that may have jumped. */
  void endInstant(int order) {
    parts.stalls.instant(step.start, parts.crossing);
    parts.detector.discard();
    stepper.restart(order);
    parts.timedSwitches.lookAhead(step.start);
    stepSelector.restart(nextKnownTime(), parts.switching.longestStep());
  }

  /** Returns the next time at which a timed event, a signal or a switch on time acts. */
  private double nextKnownTime() {
    return Math.min(
        Math.min(parts.timeEvents.next(), parts.timedSwitches.next()), past.inputs.nextPoint());
  }

  /** Goes on from an instant, once a step has shown the sides of the switches that rest there. */
  void leaveInstant() {
    while (true) {
      finished = parts.events.stopped() || step.start >= frame.stop - frame.resolution(step.start);
      if (finished || !parts.switching.anyResting() || !departsAtOnce()) {
        parts.log.flush();
        if (finished) {
          reportWarnings();
        }
        return;
      }
      stepSelector.loadStates(step.start);
      parts.rounding.reset(step.end);
      past.moveTo(step.start);
      endInstant(parts.instants.handle());
    }
  }

  private boolean departsAtOnce() {
    try {
      stepSelector.takeStep();
    } catch (SolverException e) {
      // A new input may still avert this. If not, the next step fails in the same way.
      past.aimAt(step.start);
      return false;
    }
    stepTaken = step.end > step.start;
    return !stepTaken;
  }

  private SolverException explain(SolverException symptom) {
    return dynamics.algebraics == null ? symptom : dynamics.algebraics.faults.explain(symptom);
  }

  private SolverException fail(SolverException symptom) {
    SolverException cause = explain(symptom);
    failure = cause;
    stepTaken = false;
    waiting = false;
    past.aimAt(step.start);
    now = Math.max(now, step.start);
    parts.log.flush();
    reportWarnings();
    return cause;
  }

  @Override
  public void setInput(int variable, double... course) {
    past.inputs.request(variable, meshTime(), course, false);
  }

  /** Returns the caller's time, or the start of the step if they differ by rounding alone. */
  double meshTime() {
    return stepTaken && now > step.start + frame.resolution(now) ? now : step.start;
  }

  void takeUpInputs() {
    if (past.inputs.pending()) {
      passInstant();
    }
  }

  /** Handles the instant that the run waits before, and takes up the inputs that have been set. */
  public void passInstant() {
    if (failure != null || parts.events.stopped()) {
      finished |= parts.events.stopped();
      return;
    }
    try {
      if (waiting) {
        endWait();
      } else if (past.inputs.pending()) {
        interrupt();
      }
    } catch (SolverException e) {
      throw fail(e);
    }
  }

  private void endWait() {
    waiting = false;
    current.forget();
    if (!begun) {
      begun = true;
      endInstant(parts.instants.start());
      leaveInstant();
      return;
    }
    if (past.inputs.pending()) {
      parts.stalls.restart(step.end);
    }
    finishStep(true);
  }

  /** Cuts the step in hand short, for an instant at the caller's time. */
  void interrupt() {
    current.forget();
    step.end = meshTime();
    parts.detector.discard();
    parts.stalls.restart(step.end);
    finishStep(true);
  }

  @Override
  public boolean jumped() {
    takeUpInputs();
    return limits.jumped() && Math.abs(now - limits.time()) <= frame.resolution(now);
  }

  @Override
  public double value(int variable) {
    takeUpInputs();
    return current.value(variable);
  }

  @Override
  public double valueAtInstant(int variable) {
    takeUpInputs();
    return current.valueAtInstant(variable);
  }

  /** Puts the states at the caller's time into the frame, and returns that time. */
  public double load() {
    double t = stepTaken ? Math.max(now, step.start) : step.start;
    stepSelector.loadStates(t);
    return t;
  }

  @Override
  public double valueBefore(int variable) {
    return jumped() && !current.isParameter(variable) ? limits.left(variable) : value(variable);
  }

  @Override
  public double nextEventTime() {
    takeUpInputs();
    return nextJump(Double.POSITIVE_INFINITY, false);
  }

  double nextJump(double horizon, boolean quietToo) {
    double next = Math.min(nextKnownTime(), past.nextJump(horizon, quietToo));
    return finished || next > Math.min(horizon, frame.stop + frame.resolution(next))
        ? Double.POSITIVE_INFINITY
        : next;
  }

  @Override
  public Snapshot snapshot() {
    if (failure != null) {
      throw new IllegalStateException("a run that has failed cannot be saved", failure);
    }
    if (!begun) {
      throw new IllegalStateException("a run that has not begun cannot be saved");
    }
    Transfer transfer = Transfer.saving(savedWords);
    transfer(transfer);
    long[] words = transfer.words();
    savedWords = words.length;
    return new SavedRun(
        frame.structure, SavedRun.detached(frame.settings), now, words, past.recording.share());
  }

  void transfer(Transfer transfer) {
    now = transfer.number(now);
    stepTaken = transfer.flag(stepTaken);
    waiting = transfer.flag(waiting);
    finished = transfer.flag(finished);
    parts.transfer(transfer);
  }

  /** Tells the listener of the warnings. The run does so itself when it ends or fails. */
  public void reportWarnings() {
    for (String warning : warnings()) {
      frame.settings.warningListener().accept(warning);
    }
  }

  @Override
  public List<String> warnings() {
    return parts.warnings.warnings();
  }

  @Override
  public Statistics statistics() {
    return dynamics.work.statistics();
  }
}
