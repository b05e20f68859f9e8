package org.ihdde.solver.internal.instant;

import static org.ihdde.solver.internal.branch.BranchSelector.NO_JUMPS;

import org.ihdde.solver.SolverException;
import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.branch.FilippovClassifier;
import org.ihdde.solver.internal.branch.TwinSwitches;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.event.EventIteration;
import org.ihdde.solver.internal.event.SurfaceValues;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.BreakingPoint;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.HeldSurfaces;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.SurfaceCheck;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.ihdde.solver.spi.Supply;

/**
 * Takes a run through an instant: all that happens between two smooth stretches. The phases are
 * {@link #arrive}, {@link #passBoundaries}, {@link #chooseBranches}, {@link #fireEvents} and {@link
 * #depart}, and each says what it needs and what it leaves.
 */
public final class InstantHandler {
  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final SwitchingValues switching;
  private final SurfaceCheck check;
  private final Crossing crossing;
  private final BranchSelector selector;
  private final FilippovClassifier classifier;
  private final TwinSwitches twins;
  private final SurfaceValues surface;
  private final EventIteration events;
  private final OneSidedLimits limits;
  private final DiscontinuityClassifier discontinuities;
  private final OrderThinning thinning;
  private final RunObserver observer;
  private final boolean[] inputJumps;

  /** Whether the run is still at its start, and no event has fired. */
  private boolean atStart;

  public InstantHandler(
      Dynamics dynamics,
      SwitchingValues switching,
      SurfaceCheck check,
      Crossing crossing,
      BranchSelector selector,
      FilippovClassifier classifier,
      TwinSwitches twins,
      SurfaceValues surface,
      EventIteration events,
      OneSidedLimits limits,
      DiscontinuityClassifier discontinuities,
      RunObserver observer) {
    this.dynamics = dynamics;
    this.switching = switching;
    this.check = check;
    this.crossing = crossing;
    this.selector = selector;
    this.classifier = classifier;
    this.twins = twins;
    this.surface = surface;
    this.events = events;
    this.limits = limits;
    this.discontinuities = discontinuities;
    this.observer = observer;
    frame = dynamics.frame;
    past = dynamics.past;
    thinning = new OrderThinning(past.tracking, dynamics.work, frame.settings.step().isPresent());
    inputJumps = new boolean[frame.layout.inputs() > 0 ? frame.layout.variables() : 0];
  }

  /** Chooses the branches at the start of the run, where nothing arrives. */
  public void prepare() {
    past.openInstant();
    placeByGuesses();
    classifier.settle(NO_JUMPS, false);
    atStart = true;
    events.start();
    acceptStart();
    observer.arriving();
  }

  /** Handles the events at the start, with any new inputs. Returns as {@link #handle} does. */
  public int start() {
    boolean inputsChanged = past.inputs.pending();
    if (inputsChanged) {
      discontinuities.arrive();
      chooseBranches(frame.start, changeInputs(frame.start));
    }
    fireEvents(frame.start, inputsChanged);
    limits.takeRight();
    return depart(discontinuities.start());
  }

  /**
   * Handles the instant at the start of the step, with the frame's states as the left limit.
   *
   * @return the lowest derivative of the states that may have jumped
   */
  public int handle() {
    double t = past.step.start;
    arrive(t);
    boolean inputsChanged = passBoundaries(t);
    surface.evaluate(t, crossing);
    chooseBranches(t, inputsChanged);
    fireEvents(t, inputsChanged);
    BreakingPoint point = discontinuities.describe(t, limits.takeRight(), crossing.found());
    if (discontinuities.quiet()) {
      limits.overlook();
    }
    return depart(point);
  }

  /**
   * Finds the branches anew for a saved solution, whose events have been handled.
   *
   * @param sliding whether it slid, and so may have drifted off its surface
   */
  public void restart(double[] leftLimits, boolean sliding) {
    double t = past.step.start;
    past.openInstant();
    placeByGuesses();
    classifier.settle(NO_JUMPS, false);
    if (sliding) {
      selector.allowForDrift();
      classifier.settle(NO_JUMPS, false);
    }
    limits.retakeLeft(t);
    // A switch that rests here may have left already; the step that shows it fires what is due.
    if (!events.stopped() && !switching.anyResting()) {
      fireEvents(t, false);
    }
    limits.takeRight();
    limits.restore(leftLimits);
    depart(BreakingPoint.smooth(t, past.history.end()));
  }

  /** Lets the guesses of the algebraic variables say on which branches to look for them. */
  private void placeByGuesses() {
    if (dynamics.algebraics != null) {
      dynamics.algebraics.takeGuesses(true);
      selector.place(NO_JUMPS);
      dynamics.algebraics.takeGuesses(false);
    }
  }

  /** Needs the frame as the step left it. Keeps the limits from the left, and changes nothing. */
  private void arrive(double t) {
    if (dynamics.rootSinks != null) {
      dynamics.rootSinks.restart();
    }
    past.openInstant();
    dynamics.updateSlope();
    switching.measure();
    limits.takeLeft(t);
    discontinuities.arrive();
    selector.arrive(crossing);
    observer.arriving();
  }

  /**
   * Moves past what has ended the step: crossed levels, breaking points and changes of the inputs.
   * Other branches may disagree with the frame after this. Returns whether an input has changed.
   */
  private boolean passBoundaries(double t) {
    selector.cross(crossing);
    for (Cursor cursor : past.cursors) {
      while (cursor.constant && past.passPoint(cursor)) {
        // Points that share a time are passed together.
      }
    }
    return inputJumps.length > 0 && changeInputs(t);
  }

  private boolean changeInputs(double t) {
    past.inputs.change(t);
    boolean changed = false;
    for (int slot = frame.layout.input(0); slot < inputJumps.length; slot++) {
      changed |= past.inputs.changed(slot);
      inputJumps[slot] = discontinuities.jumped(slot);
    }
    return changed;
  }

  /** Leaves all branches in agreement with the frame, as the conditions of events need them. */
  private void chooseBranches(double t, boolean inputsChanged) {
    classifier.settle(inputsChanged ? inputJumps : NO_JUMPS, inputsChanged);
    atStart &= t == frame.start && !inputsChanged;
    if (atStart) {
      // A step has only now shown which side the run starts on.
      acceptStart();
    }
  }

  /** What is true at the start has not turned true, and what holds there has not jumped. */
  private void acceptStart() {
    events.acceptConditions();
    limits.retakeLeft(frame.start);
  }

  /** Leaves the frame with the limits from the right, and its branches in agreement again. */
  private void fireEvents(double t, boolean inputsChanged) {
    observer.settled();
    events.run(t, crossing, inputsChanged);
    atStart &= events.first() == null;
  }

  /** Fails if there is no way on. Otherwise records the breaking point, and opens the next step. */
  private int depart(BreakingPoint point) {
    double t = past.step.start;
    Algebraics algebraics = dynamics.algebraics;
    if (!events.stopped()) {
      check.check(crossing.stray());
      if (algebraics != null) {
        checkSupplied(algebraics, t);
      }
      SolverException failure = classifier.failure();
      // Whatever would come after the end is no reason to fail.
      if (failure != null && t < frame.stop) {
        throw failure;
      }
    }
    observer.leaving(events.stopped());
    for (int k = 0; algebraics != null && k < algebraics.supply.algebraics().size(); k++) {
      Supply.Algebraic each = algebraics.supply.algebraics().get(k);
      frame.values[each.variable()] = limits.right(each.output());
    }
    HeldSurfaces held = twins.record();
    past.moveTo(t);
    long number = past.closeInstant(thinning.filter(point).holding(held));
    if (number >= 0) {
      observer.recorded(number);
    }
    return discontinuities.stateOrder();
  }

  private void checkSupplied(Algebraics algebraics, double t) {
    past.read(t, past.cursors);
    algebraics.faults.requireValues(t);
    for (int k = 0; k < frame.layout.switches() && dynamics.sliding.active(); k++) {
      if (dynamics.sliding.surfaceOf(k) != null) {
        algebraics.faults.refuseSliding(k, t);
      }
    }
  }

  public void transfer(Transfer transfer) {
    thinning.transfer(transfer);
    twins.transfer(transfer);

    atStart = transfer.flag(atStart);
  }
}
