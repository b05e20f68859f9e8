package org.ihdde.solver.internal.run;

import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.Statistics;
import org.ihdde.solver.internal.event.Instant;
import org.ihdde.solver.internal.event.Observer;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Outputs;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.BreakingPoints;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.past.Tracking;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.spi.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Alternates smooth steps and instants. The step in hand stays tentative until the caller's time
 * has passed it, so that a new input can still cut it short.
 */
public final class Driver implements Simulation {
  /** Discontinuities are tracked to this order at least, whatever the method needs. */
  private static final int LEAST_TRACKED_ORDER = 5;

  public final Dynamics dynamics;
  public final Instant instant;

  private final Frame frame;
  private final Past past;
  private final Step step;
  private final Stepper stepper;
  private final Outputs outputs;
  private final Pace pace;
  private final Mesh mesh;
  private final double[] current;
  private Observer observer = Observer.NONE;

  private double now;
  private boolean stepTaken;
  private boolean finished;
  private boolean currentKnown;
  private @Nullable SolverException failure;

  private Driver(Frame frame, boolean structural, History history, BreakingPoints points) {
    this.frame = frame;
    int order = Math.max(LEAST_TRACKED_ORDER, Steppers.highestOrder(frame.settings));
    Tracking tracking = Tracking.of(frame, structural ? order + 1 : order, structural);
    past = new Past(frame, tracking, history, points);
    step = past.step;
    dynamics = new Dynamics(frame, past);
    stepper = Steppers.create(dynamics);
    outputs = new Outputs(dynamics);
    instant = new Instant(dynamics, stepper, outputs);
    pace = new Pace(frame);
    mesh = new Mesh(dynamics, stepper, instant, pace);
    current = new double[instant.limits.left.length];
    now = frame.start;
  }

  /**
   * Returns a run that has yet to {@link #begin}.
   *
   * @param structural whether its mesh must also hold the discontinuities of the sensitivities
   */
  public static Driver create(Structure structure, Settings settings, boolean structural) {
    History history = new History(structure.remembered().length);
    return new Driver(new Frame(structure, settings), structural, history, new BreakingPoints());
  }

  static Driver resume(SavedRun saved) {
    Frame frame = new Frame(saved.structure(), saved.settings());
    Driver driver = new Driver(frame, false, saved.history().fork(), saved.points().fork());
    Transfer transfer = Transfer.restoring(saved.words());
    driver.transfer(transfer);
    if (!transfer.exhausted()) {
      throw new IllegalArgumentException("the saved state does not fit the model");
    }
    return driver;
  }

  /** Handles the start time. */
  public Driver begin(Observer observer) {
    this.observer = observer;
    instant.observe(observer);
    mesh.observe(observer);
    instant.start();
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
    return instant.stopped();
  }

  @Override
  public void advanceTo(double time) {
    advance(time, false);
  }

  @Override
  public boolean advanceToJump(double time) {
    return advance(time, true);
  }

  private boolean advance(double target, boolean pausing) {
    if (failure != null) {
      throw failure;
    }
    if (!(target >= now - frame.resolution(now))) {
      throw new IllegalArgumentException("cannot go back from t = " + now + " to t = " + target);
    }
    takeUpInputs();
    currentKnown = false;
    double margin = Double.isFinite(target) ? frame.resolution(target) : 0;
    try {
      while (!finished) {
        if (!stepTaken && step.start < target - margin) {
          mesh.takeStep();
          stepTaken = true;
        }
        if (!stepTaken || step.end > target + (mesh.endsAtInstant() ? margin : 0)) {
          now = Math.max(now, target);
          return false;
        }
        boolean atInstant = mesh.endsAtInstant();
        finishStep(atInstant);
        now = Math.abs(target - step.start) <= margin ? target : Math.max(now, step.start);
        if (pausing && atInstant && instant.limits.jumped()) {
          return true;
        }
      }
      return false;
    } catch (SolverException e) {
      throw fail(e);
    }
  }

  private void finishStep(boolean atInstant) {
    mesh.loadStates(step.end);
    if (atInstant) {
      instant.prepare();
    }
    if (step.end > step.start) {
      dynamics.work.steps++;
      observer.committing();
      past.commit();
    } else {
      past.moveTo(step.start);
    }
    stepTaken = false;
    if (atInstant) {
      instant.handle();
      leaveInstant();
    } else if (!stepper.continueSmoothly()) {
      dynamics.updateSlope();
    }
  }

  /** Goes on from an instant, once a step has shown the sides of the switches that rest there. */
  private void leaveInstant() {
    while (true) {
      pace.instant(step.start, instant);
      mesh.restart();
      finished = instant.stopped() || step.start >= frame.stop - frame.resolution(step.start);
      if (finished || !instant.anyResting() || !departsAtOnce()) {
        instant.flush();
        return;
      }
      mesh.loadStates(step.start);
      instant.prepare();
      past.moveTo(step.start);
      instant.handle();
    }
  }

  private boolean departsAtOnce() {
    try {
      mesh.takeStep();
    } catch (SolverException e) {
      // A new input may still avert this. If not, the next step fails in the same way.
      past.aimAt(step.start);
      return false;
    }
    stepTaken = step.end > step.start;
    return !stepTaken;
  }

  private SolverException fail(SolverException cause) {
    failure = cause;
    stepTaken = false;
    past.aimAt(step.start);
    now = Math.max(now, step.start);
    instant.flush();
    return cause;
  }

  @Override
  public void setInput(int variable, double... derivatives) {
    past.inputs.request(variable, meshTime(), derivatives);
  }

  /** Returns the caller's time, or the start of the step if they differ by rounding alone. */
  private double meshTime() {
    return stepTaken && now > step.start + frame.resolution(now) ? now : step.start;
  }

  private void takeUpInputs() {
    if (!past.inputs.pending() || failure != null || instant.stopped()) {
      return;
    }
    currentKnown = false;
    step.end = meshTime();
    instant.crossing.clear();
    pace.restart(step.end);
    try {
      finishStep(true);
    } catch (SolverException e) {
      throw fail(e);
    }
  }

  @Override
  public boolean jumped() {
    takeUpInputs();
    return instant.limits.jumped()
        && Math.abs(now - instant.limits.time()) <= frame.resolution(now);
  }

  @Override
  public double value(int variable) {
    takeUpInputs();
    if (variable >= current.length) {
      return frame.values[frame.slot(variable)];
    }
    if (!currentKnown) {
      double t = load();
      outputs.evaluate(t, current);
      currentKnown = true;
    }
    return checked(variable, current[variable]);
  }

  /** Puts the states at the caller's time into the frame, and returns that time. */
  public double load() {
    double t = stepTaken ? Math.max(now, step.start) : step.start;
    mesh.loadStates(t);
    return t;
  }

  @Override
  public double valueBefore(int variable) {
    return jumped() && variable < current.length ? instant.limits.left[variable] : value(variable);
  }

  private double checked(int variable, double value) {
    if (Double.isFinite(value) || failure != null) {
      return value;
    }
    Declaration declaration = frame.equations.declarations().get(variable);
    String explanation = "the output `" + declaration.name() + "` is " + value;
    failure = new SolverException(Reason.NOT_FINITE, now, explanation, declaration.origin());
    throw failure;
  }

  @Override
  public double nextEventTime() {
    takeUpInputs();
    double next = Math.min(instant.nextKnownTime(), past.nextJump());
    return finished || next > frame.stop + frame.resolution(next) ? Double.POSITIVE_INFINITY : next;
  }

  @Override
  public Snapshot snapshot() {
    if (failure != null) {
      throw new IllegalStateException("a run that has failed cannot be saved", failure);
    }
    Transfer transfer = Transfer.saving();
    transfer(transfer);
    return new SavedRun(
        frame.structure,
        SavedRun.detached(frame.settings),
        now,
        transfer.words(),
        past.history.share(),
        past.points.share());
  }

  private void transfer(Transfer transfer) {
    now = transfer.number(now);
    stepTaken = transfer.flag(stepTaken);
    finished = transfer.flag(finished);
    transfer.numbers(frame.values, frame.layout.states(), frame.layout.input(0));
    transfer.numbers(frame.values, frame.layout.branch(0), frame.layout.constant(0));
    past.transfer(transfer);
    dynamics.sliding.transfer(transfer);
    dynamics.work.transfer(transfer);
    instant.transfer(transfer);
    pace.transfer(transfer);
    mesh.transfer(transfer);
    stepper.transfer(transfer);
  }

  @Override
  public Statistics statistics() {
    return dynamics.work.statistics();
  }
}
