package org.ihdde.solver.internal.event;

import static org.ihdde.solver.internal.event.Placement.NO_JUMPS;

import java.util.Arrays;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Outputs;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.BreakingPoint;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;

/**
 * Does everything that happens between two smooth stretches: delays pass breaking points, inputs
 * change, branches are chosen, and events fire. It also finds when the next such instant comes.
 */
public final class Instant {

  public final Surfaces surfaces;
  public final Crossing crossing;
  public final Schedule schedule;
  public final Limits limits;

  final Survey survey;
  final Placement placement;
  final Sides sides;
  final Cascade cascade;
  final Report report;
  Observer observer = Observer.NONE;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final Stepper stepper;
  private final Scanner scanner;
  private final Changes changes;
  private final Thinning thinning;
  private final boolean[] inputJumps;
  private final double[] switchValues;

  /** When a switch on time alone next changes. */
  private double nextTimedSwitch = Double.POSITIVE_INFINITY;

  /** The surface that brought the latest instant about by being NaN just after it, or -1. */
  private int undefined = -1;

  /** Whether the run is still at its start, and no event has fired. */
  private boolean pristine;

  public Instant(Dynamics dynamics, Stepper stepper, Outputs outputs) {
    this.dynamics = dynamics;
    this.stepper = stepper;
    frame = dynamics.frame;
    past = dynamics.past;
    surfaces = new Surfaces(dynamics);
    crossing = new Crossing(surfaces.count);
    schedule = new Schedule(frame);
    survey = new Survey(dynamics, surfaces);
    limits = new Limits(dynamics, outputs, survey.uncertainty);
    placement = new Placement(dynamics, surfaces, survey);
    sides = new Sides(dynamics, surfaces, survey, placement);
    cascade = new Cascade(this, frame);
    report = new Report(frame, dynamics.work);
    scanner =
        new Scanner(frame, past.step, new Guards(dynamics, stepper, surfaces, survey), crossing);
    changes = new Changes(this, dynamics);
    thinning = new Thinning(past.tracking, dynamics.work, frame.settings.step().isPresent());
    inputJumps = new boolean[frame.layout.inputs() > 0 ? frame.layout.variables() : 0];
    switchValues = Frame.results(frame.equations.switching());
  }

  public void observe(Observer observer) {
    this.observer = observer;
    scanner.observe(observer);
  }

  /** Returns how far rounding errors can move a slot at this instant. */
  public double uncertainty(int slot) {
    return survey.uncertainty[slot];
  }

  public Contact contact(int surface) {
    return placement.contacts[surface];
  }

  /** Returns whether the model has stopped the run. */
  public boolean stopped() {
    return cascade.stopped();
  }

  /** Returns when a guard first leaves its bounds in the step in hand, or positive infinity. */
  public double scan() {
    return surfaces.count == 0 ? Double.POSITIVE_INFINITY : scanner.scan();
  }

  /** Returns what {@link #scan} would, but takes no note of it. */
  public double preview() {
    return surfaces.count == 0 ? Double.POSITIVE_INFINITY : scanner.preview();
  }

  /** Returns the next time at which a timed event, a signal or a switch on time acts. */
  public double nextKnownTime() {
    return Math.min(Math.min(schedule.next(), nextTimedSwitch), past.inputs.nextPoint());
  }

  /** Returns whether a switch rests on its surface, so that only a step can tell its side. */
  public boolean anyResting() {
    for (int k = 0; k < surfaces.switches; k++) {
      if (surfaces.resting(k) && survey.live(k) && !surfaces.definition(k).affineInTime()) {
        return true;
      }
    }
    return false;
  }

  /** Returns how long a step from the latest instant keeps each varying delay near its piece. */
  public double longestStep() {
    double longest = Double.POSITIVE_INFINITY;
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      if (survey.live(k) && survey.direction(k) != 0) {
        double edge = surfaces.cursor(k).edge(survey.direction(k));
        double time = (edge - survey.value[k]) / survey.rate[k];
        longest = time > 0 && time < longest ? time : longest;
      }
    }
    return longest;
  }

  /** Explains why one instant follows another, and no step gets away from them. */
  public SolverException stalemate() {
    double t = past.step.start;
    if (undefined >= 0) {
      return notANumber(undefined);
    }
    return new SolverException(
        Reason.ZENO,
        t,
        "switches or events accumulate here (a Zeno point), so there is no unique way on",
        latestCause());
  }

  private SolverException notANumber(int k) {
    String what = surfaces.isDelay(k) ? "a delayed argument" : "what a switch compares";
    return new SolverException(
        Reason.NOT_FINITE, past.step.start, what + " becomes NaN", surfaces.origin(k));
  }

  /** Returns what was behind the latest instant, for a message. */
  private Origin latestCause() {
    Event event = cascade.first();
    if (event != null) {
      return event.origin();
    }
    for (int k = 0; k < surfaces.count; k++) {
      if (placement.contacts[k].crossedTo != 0) {
        return surfaces.origin(k);
      }
    }
    return past.cursors.length > 0 ? past.cursors[0].delay.origin() : frame.equations.timeOrigin();
  }

  /** Tells the listener of the discontinuity at the current time. */
  public void flush() {
    report.flush();
  }

  /** Keeps the rounding errors of the step in hand, which an instant is about to end. */
  public void prepare() {
    survey.resetUncertainty(past.step.end);
  }

  /** Handles the start of the run. */
  public void start() {
    past.openInstant();
    sides.settle(NO_JUMPS, false);
    cascade.acceptConditions();
    limits.retakeLeft(frame.start);
    observer.arriving();
    observer.settled();
    cascade.run(frame.start, false);
    pristine = cascade.first() == null;
    limits.takeRight();
    finish(changes.start());
  }

  /** Handles the instant at the start of the step, with the frame's states as the left limit. */
  public void handle() {
    double t = past.step.start;
    past.openInstant();
    dynamics.updateSlope();
    survey.measure();
    limits.takeLeft(t);
    changes.arrive();
    placement.arrive(crossing);
    observer.arriving();
    placement.cross(crossing);
    for (Cursor cursor : past.cursors) {
      while (cursor.constant && past.passPoint(cursor)) {
        // Points that share a time are passed together.
      }
    }
    boolean inputsChanged = changeInputs(t);
    sides.settle(inputsChanged ? inputJumps : NO_JUMPS, inputsChanged);
    pristine &= t == frame.start && !inputsChanged;
    if (pristine) {
      // A step has only now shown which side the run starts on.
      cascade.acceptConditions();
      limits.retakeLeft(t);
    }
    observer.settled();
    cascade.run(t, inputsChanged);
    pristine &= cascade.first() == null;
    finish(changes.describe(t, limits.takeRight()));
  }

  private boolean changeInputs(double t) {
    if (inputJumps.length == 0) {
      return false;
    }
    past.inputs.change(t);
    boolean changed = false;
    Arrays.fill(inputJumps, false);
    for (int slot = frame.layout.input(0); slot < inputJumps.length; slot++) {
      changed |= past.inputs.changed(slot);
      inputJumps[slot] = changes.jumped(slot);
    }
    return changed;
  }

  private void finish(BreakingPoint point) {
    double t = past.step.start;
    // Whatever would come after the end is no reason to fail.
    boolean goesOn = !cascade.stopped() && t < frame.stop;
    SolverException trouble = sides.trouble();
    if (!cascade.stopped()) {
      checkSurfaces();
    }
    if (goesOn && trouble != null) {
      throw trouble;
    }
    observer.leaving();
    past.moveTo(t);
    long number = past.closeInstant(thinning.filter(point));
    if (number >= 0) {
      observer.recorded(number);
    }
    undefined = crossing.undefined;
    crossing.clear();
    stepper.restart(changes.stateOrder());
    nextTimedSwitch = findTimedSwitch(t);
  }

  /** Fails if a switching function is no number, or a delay reads what it must not. */
  void checkSurfaces() {
    double t = past.step.start;
    for (Cursor cursor : past.cursors) {
      if (cursor.constant && !(cursor.lag >= 0 && cursor.lag <= past.memory)) {
        past.read(t, past.cursors);
        double error = 4 * frame.resolution(Math.abs(t) + frame.span(t));
        checkArgument(cursor, cursor.evaluateArgument(), error);
      }
    }
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      double argument = survey.value[k];
      if (survey.live(k) && !(argument <= t && argument >= t - past.memory)) {
        Cursor cursor = surfaces.cursor(k);
        checkArgument(
            cursor, argument, survey.argumentError(cursor) * (k == crossing.stray ? 0 : 1));
      }
    }
    for (int k = 0; k < surfaces.switches; k++) {
      if (Double.isNaN(survey.value[k])) {
        throw notANumber(k);
      }
    }
  }

  private void checkArgument(Cursor cursor, double argument, double error) {
    double t = past.step.start;
    Origin origin = cursor.delay.origin();
    if (Double.isNaN(argument) || Double.isInfinite(argument)) {
      throw new SolverException(Reason.NOT_FINITE, t, "a delayed argument is " + argument, origin);
    }
    if (argument != Kernel.DORMANT && argument > t + error) {
      throw new SolverException(
          Reason.BAD_ARGUMENT,
          t,
          "a delayed argument reaches into the future, to " + argument,
          origin);
    }
    if (argument < t - past.memory * (1 + Frame.ROUNDING) - error) {
      throw new SolverException(
          Reason.BAD_ARGUMENT,
          t,
          "a delay reaches back to "
              + argument
              + ", further than `memory "
              + past.memory
              + "` allows",
          origin);
    }
  }

  private double findTimedSwitch(double t) {
    double next = Double.POSITIVE_INFINITY;
    int first = -1;
    for (int k = 0; k < surfaces.switches; k++) {
      if (surfaces.definition(k).affineInTime() && survey.live(k) && survey.rate[k] != 0) {
        double root = t + (levelAhead(k) - survey.value[k]) / survey.rate[k];
        if (root < next) {
          next = root;
          first = k;
        }
      }
    }
    if (first >= 0) {
      // One Newton step removes the rounding error of the long way there.
      frame.values[frame.layout.time()] = next;
      frame.equations.switching().evaluate(frame.values, switchValues);
      if (Math.abs(switchValues[first]) < Kernel.DORMANT) {
        next += (levelAhead(first) - switchValues[first]) / survey.rate[first];
      }
    }
    return Math.max(next, t + 2 * frame.resolution(t));
  }

  private double levelAhead(int k) {
    return survey.rate[k] > 0 ? surfaces.upper(k) : surfaces.lower(k);
  }

  public void transfer(Transfer transfer) {
    crossing.transfer(transfer);
    schedule.transfer(transfer);
    limits.transfer(transfer);
    placement.transfer(transfer);
    cascade.transfer(transfer);
    scanner.transfer(transfer);
    thinning.transfer(transfer);
    nextTimedSwitch = transfer.number(nextTimedSwitch);
    pristine = transfer.flag(pristine);
  }
}
