package org.ihdde.solver.internal.run;

import java.util.Arrays;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.branch.FilippovClassifier;
import org.ihdde.solver.internal.branch.TwinSwitches;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.crossing.EventIndicators;
import org.ihdde.solver.internal.crossing.SwitchRanges;
import org.ihdde.solver.internal.crossing.TimedSwitches;
import org.ihdde.solver.internal.crossing.ZeroCrossingDetector;
import org.ihdde.solver.internal.event.Actions;
import org.ihdde.solver.internal.event.EventIteration;
import org.ihdde.solver.internal.event.PendingEvents;
import org.ihdde.solver.internal.event.SurfaceValues;
import org.ihdde.solver.internal.event.TimeEvents;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Outputs;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.instant.DiscontinuityClassifier;
import org.ihdde.solver.internal.instant.DiscontinuityLog;
import org.ihdde.solver.internal.instant.InstantHandler;
import org.ihdde.solver.internal.instant.OneSidedLimits;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Recording;
import org.ihdde.solver.internal.past.Tracking;
import org.ihdde.solver.internal.snapshot.SavedSolution;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SurfaceCheck;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;

/** The parts of one run: made and joined, saved and restored. Each part gets only what it uses. */
public final class Components {
  /** Discontinuities are tracked to this order at least, whatever the method needs. */
  private static final int LEAST_TRACKED_ORDER = 5;

  public final Dynamics dynamics;
  public final SwitchingSurfaces surfaces;
  public final RoundingErrors rounding;
  public final Crossing crossing;
  public final BranchSelector selector;
  public final TimeEvents timeEvents;
  public final EventIteration events;
  final Actions actions;
  final RunObserver observer;
  final Stepper stepper;
  final Outputs outputs;
  final SwitchingValues switching;
  final ZeroCrossingDetector detector;
  final TimedSwitches timedSwitches;
  final OneSidedLimits limits;
  final DiscontinuityLog log;
  final InstantHandler instants;
  final StallDetector stalls;
  final ShareRecorder shares;
  final ToleranceWarnings warnings;
  final StepSelector stepSelector;

  /** With an observer, the mesh also holds the discontinuities of the sensitivities. */
  Components(Frame frame, Recording recording, RunObserver observer) {
    this.observer = observer;
    boolean structural = observer != RunObserver.NONE;
    int order = Math.max(LEAST_TRACKED_ORDER, Steppers.highestOrder(frame.settings));
    Tracking tracking = Tracking.of(frame, structural ? order + 1 : order, structural);
    Past past = new Past(frame, tracking, recording);
    dynamics = new Dynamics(frame, past);
    stepper = Steppers.create(dynamics);
    outputs = new Outputs(dynamics);

    surfaces = new SwitchingSurfaces(dynamics);
    rounding = new RoundingErrors(frame, past.step, dynamics.scales);
    switching = new SwitchingValues(dynamics, surfaces, rounding);
    SurfaceCheck check = new SurfaceCheck(dynamics, surfaces, switching);

    crossing = new Crossing(surfaces.count);
    EventIndicators indicators =
        new EventIndicators(dynamics, stepper, surfaces, switching, rounding);
    detector =
        new ZeroCrossingDetector(
            frame, past, indicators, new SwitchRanges(dynamics, surfaces), crossing, observer);
    timedSwitches = new TimedSwitches(frame, surfaces, switching);

    selector = new BranchSelector(dynamics, surfaces, switching, rounding);
    TwinSwitches twins = new TwinSwitches(dynamics, surfaces, switching, selector);
    FilippovClassifier classifier =
        new FilippovClassifier(dynamics, surfaces, switching, selector, twins);
    timeEvents = new TimeEvents(frame);
    SurfaceValues surface = new SurfaceValues(dynamics, surfaces, switching, rounding, selector);
    actions = new Actions(dynamics, surfaces, selector, classifier, check, rounding, observer);
    events = new EventIteration(frame, timeEvents, selector, classifier, surface, actions);

    limits = new OneSidedLimits(dynamics, outputs, rounding);
    log = new DiscontinuityLog(frame, dynamics.work);
    DiscontinuityClassifier discontinuities =
        new DiscontinuityClassifier(
            dynamics, surfaces, rounding, selector, events, actions, limits, log);
    instants =
        new InstantHandler(
            dynamics,
            switching,
            check,
            crossing,
            selector,
            classifier,
            twins,
            surface,
            events,
            limits,
            discontinuities,
            observer);

    stalls = new StallDetector(dynamics, surfaces, check, selector, events);
    shares = new ShareRecorder(dynamics);
    warnings = new ToleranceWarnings(dynamics);
    stepSelector =
        new StepSelector(dynamics, stepper, surfaces, shares, detector, crossing, stalls, observer);
  }

  static Components atStart(Frame frame, RunObserver observer) {
    return new Components(frame, Recording.empty(frame.structure.remembered().length), observer);
  }

  /** Saves or restores the working state of all parts. */
  void transfer(Transfer transfer) {
    Frame frame = dynamics.frame;
    transfer.numbers(frame.values, frame.layout.states(), frame.layout.input(0));
    transfer.numbers(frame.values, frame.layout.branch(0), frame.layout.constant(0));
    dynamics.past.transfer(transfer);
    dynamics.transfer(transfer);
    crossing.transfer(transfer);
    timeEvents.transfer(transfer);
    limits.transfer(transfer);
    surfaces.transfer(transfer);
    selector.transfer(transfer);
    events.transfer(transfer);
    detector.transfer(transfer);
    instants.transfer(transfer);
    timedSwitches.transfer(transfer);
    stalls.transfer(transfer);
    warnings.transfer(transfer);
    stepSelector.transfer(transfer);
    stepper.transfer(transfer);
  }

  /** Returns the solution at the start of the step in hand, for a caller who is at some time. */
  SavedSolution solution(double time, boolean waiting) {
    Frame frame = dynamics.frame;
    Past past = dynamics.past;
    double t = past.step.start;
    double[] values = Arrays.copyOf(frame.values, frame.layout.variables());
    past.step.statesAt(t, values);
    past.inputs.write(t, values);
    return new SavedSolution(
        frame.settings,
        time,
        waiting,
        t,
        values,
        past.inputs.save(),
        events.saveConditions(),
        timeEvents.pending.all(),
        events.agenda.draws(),
        limits.save(t),
        !dynamics.sliding.present().isEmpty(),
        events.stopped(),
        past.recording);
  }

  /** Puts parts that are new at the mesh time of a solution. */
  void restart(SavedSolution saved) {
    double t = saved.meshTime();
    System.arraycopy(saved.values(), 0, dynamics.frame.values, 0, saved.values().length);
    dynamics.past.inputs.restore(saved.inputs(), t);
    dynamics.past.restart(t);
    events.restore(t, saved.conditions(), saved.stopped());
    for (PendingEvents.Pending each : saved.pending()) {
      timeEvents.pending.send(each.time(), each.event(), each.latched());
    }
    events.agenda.restore(saved.draws());
    stalls.restart(t);
    instants.restart(saved.leftLimits(), saved.sliding());
  }
}
