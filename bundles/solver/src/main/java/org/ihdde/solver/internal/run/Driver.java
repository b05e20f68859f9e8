package org.ihdde.solver.internal.run;

import java.util.BitSet;
import java.util.List;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.Statistics;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.PointDerivatives;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.instant.OneSidedLimits;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Recording;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.snapshot.SavedSolution;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Alternates smooth steps and instants. The step in hand stays tentative until the caller's time
 * has passed it, so that a new input can still cut it short.
 */
public final class Driver implements Cosimulation {
  /** Where an advance ends before its time. */
  private enum Pause {
    NEVER,
    AFTER_JUMP,
    BEFORE_INSTANT
  }

  private final Components parts;
  private final Dynamics dynamics;
  private final Frame frame;

  /** The outputs that have been read without a finite value, and warned of. */
  private final BitSet undefined = new BitSet();

  private final Past past;
  private final Step step;
  private final Stepper stepper;
  private final StepSelector stepSelector;
  private final OneSidedLimits limits;
  private final double[] current;

  private double now;
  private boolean stepTaken;
  private boolean begun = true;

  /** Whether the instant at the caller's time has yet to be handled. */
  private boolean waiting;

  private boolean finished;
  private boolean currentKnown;
  private @Nullable SolverException failure;
  private @Nullable PointDerivatives derivatives;

  private Driver(Components parts) {
    this.parts = parts;
    dynamics = parts.dynamics;
    frame = dynamics.frame;
    past = dynamics.past;
    step = past.step;
    stepper = parts.stepper;
    stepSelector = parts.stepSelector;
    limits = parts.limits;
    current = new double[frame.layout.variables() + frame.equations.outputs().size()];
    now = frame.start;
  }

  /** Returns a run that has yet to {@link #begin}. The observer hears nothing before that. */
  public static Driver create(Structure structure, Settings settings, RunObserver observer) {
    Recording recording = Recording.empty(structure.remembered().length);
    return new Driver(new Components(new Frame(structure, settings), recording, observer));
  }

  public Components components() {
    return parts;
  }

  static Driver resume(SavedRun saved) {
    return resume(saved, Double.NEGATIVE_INFINITY);
  }

  static Driver resume(SavedRun saved, double stop) {
    Frame frame = new Frame(saved.structure(), saved.settings());
    boolean longer = stop > frame.stop;
    if (longer) {
      frame = new Frame(saved.structure(), saved.settings().withStop(stop));
    }
    Driver driver = new Driver(new Components(frame, saved.recording().fork(), RunObserver.NONE));
    Transfer transfer = Transfer.restoring(saved.words());
    driver.transfer(transfer);
    if (!transfer.exhausted()) {
      throw new IllegalArgumentException("the saved state does not fit the model");
    }
    if (longer && driver.finished && !driver.parts.events.stopped()) {
      // The run did not look beyond its old end, so it leaves that instant anew.
      driver.interrupt();
    }
    return driver;
  }

  /** Returns a run that goes on from a solution as from an instant, within the tolerance. */
  static Driver restart(Structure structure, SavedSolution saved) {
    Frame frame = new Frame(structure, saved.settings());
    Components parts = new Components(frame, saved.recording(), RunObserver.NONE);
    Driver driver = new Driver(parts);
    parts.restart(saved);
    driver.now = Math.min(saved.time(), saved.meshTime());
    driver.endInstant(0);
    driver.leaveInstant();
    while (driver.advanceToInstant(saved.time())
        && !(saved.waiting() && driver.now >= saved.time())) {
      driver.passInstant();
    }
    driver.now = saved.time();
    driver.past.inputs.restoreRequests(saved.inputs());
    return driver;
  }

  SavedSolution solution() {
    return parts.solution(now, waiting);
  }

  /** Handles the start time. */
  public Driver begin() {
    prepare().endWait();
    return this;
  }

  /** Chooses the branches at the start time, and waits before its events. */
  public Driver prepare() {
    parts.instants.prepare();
    begun = false;
    waiting = true;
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
  public double relativeTolerance() {
    return frame.settings.relativeTolerance();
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

  @Override
  public boolean advanceToInstant(double time) {
    return advance(time, Pause.BEFORE_INSTANT);
  }

  private boolean advance(double target, Pause pause) {
    if (failure != null) {
      throw failure;
    }
    if (!(target >= now - frame.resolution(now))) {
      throw new IllegalArgumentException("cannot go back from t = " + now + " to t = " + target);
    }
    passInstant();
    currentKnown = false;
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
  private void endInstant(int order) {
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
  private void leaveInstant() {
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

  @Override
  public void sampleInput(int variable, double... course) {
    past.inputs.request(variable, meshTime(), course, true);
  }

  @Override
  public double inputSlope(int variable) {
    return past.inputs.slope(variable, meshTime());
  }

  /** Returns the caller's time, or the start of the step if they differ by rounding alone. */
  private double meshTime() {
    return stepTaken && now > step.start + frame.resolution(now) ? now : step.start;
  }

  private void takeUpInputs() {
    if (past.inputs.pending()) {
      passInstant();
    }
  }

  @Override
  public void passInstant() {
    if (failure != null || parts.events.stopped()) {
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
    currentKnown = false;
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
  private void interrupt() {
    currentKnown = false;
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
    if (variable >= current.length) {
      return frame.values[frame.slot(variable)];
    }
    if (!currentKnown) {
      double t = load();
      parts.outputs.evaluate(t, current);
      currentKnown = true;
    }
    return checked(variable, current[variable]);
  }

  @Override
  public double valueAtInstant(int variable) {
    takeUpInputs();
    if (variable < frame.layout.variables()
        || variable >= current.length
        || Math.abs(now - limits.time()) > frame.resolution(now)) {
      return value(variable);
    }
    double[] values = new double[current.length];
    parts.actions.evaluateAtInstant(parts.outputs, load(), values);
    return checked(variable, values[variable]);
  }

  /** Puts the states at the caller's time into the frame, and returns that time. */
  public double load() {
    double t = stepTaken ? Math.max(now, step.start) : step.start;
    stepSelector.loadStates(t);
    return t;
  }

  @Override
  public double valueBefore(int variable) {
    return jumped() && variable < current.length ? limits.left(variable) : value(variable);
  }

  private double checked(int variable, double value) {
    if (Double.isFinite(value) || failure != null) {
      return value;
    }
    Declaration declaration = frame.equations.declarations().get(variable);
    String explanation = "the output `" + declaration.name() + "` is " + value;
    if (frame.settings.hasOutputsAsWritten()) {
      if (!undefined.get(variable)) {
        undefined.set(variable);
        frame
            .settings
            .warningListener()
            .accept("at t = " + now + ": " + explanation + ": " + declaration.origin());
      }
      return value;
    }
    failure = new SolverException(Reason.NOT_FINITE, now, explanation, declaration.origin());
    throw failure;
  }

  @Override
  public double nextEventTime() {
    takeUpInputs();
    return nextJump(Double.POSITIVE_INFINITY, false);
  }

  @Override
  public double nextJumpUntil(double horizon) {
    takeUpInputs();
    // Most steps of a master end far from any instant.
    return stepSelector.knownTime() > horizon && past.varying.length == 0
        ? Double.POSITIVE_INFINITY
        : nextJump(horizon, true);
  }

  private double nextJump(double horizon, boolean quietToo) {
    double next = Math.min(nextKnownTime(), past.nextJump(horizon, quietToo));
    return finished || next > Math.min(horizon, frame.stop + frame.resolution(next))
        ? Double.POSITIVE_INFINITY
        : next;
  }

  @Override
  public double[] rates() {
    takeUpInputs();
    return derivatives().rates(load());
  }

  @Override
  public double[] changes(int[] knowns, double[] amounts) {
    takeUpInputs();
    return derivatives().changes(load(), knowns, amounts, !begun, parts.actions.traced());
  }

  private PointDerivatives derivatives() {
    if (derivatives == null) {
      derivatives = new PointDerivatives(dynamics, parts.outputs);
    }
    return derivatives;
  }

  @Override
  public void traceEvents(boolean on) {
    parts.actions.trace(on);
  }

  @Override
  public Snapshot snapshot() {
    if (failure != null) {
      throw new IllegalStateException("a run that has failed cannot be saved", failure);
    }
    if (!begun) {
      throw new IllegalStateException("a run that has not begun cannot be saved");
    }
    Transfer transfer = Transfer.saving();
    transfer(transfer);
    return new SavedRun(
        frame.structure,
        SavedRun.detached(frame.settings),
        now,
        transfer.words(),
        past.recording.share());
  }

  private void transfer(Transfer transfer) {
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
