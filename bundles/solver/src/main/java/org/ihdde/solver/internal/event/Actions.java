package org.ihdde.solver.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.branch.Contact;
import org.ihdde.solver.internal.branch.FilippovClassifier;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Outputs;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SurfaceCheck;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.TrialBranches;
import org.ihdde.solver.spi.Event;
import org.jspecify.annotations.Nullable;

/** Runs the action of an event on the frame, and keeps track of what has jumped. */
public final class Actions {
  private final Dynamics dynamics;
  private final Frame frame;
  private final SwitchingSurfaces surfaces;
  private final BranchSelector selector;
  private final FilippovClassifier classifier;
  private final SurfaceCheck check;
  private final RoundingErrors rounding;
  private final RunObserver observer;
  private final TrialBranches trial;
  private final double[] results;
  private final double[] slopes;

  /** The variables that have been assigned in this instant, and have jumped in this round. */
  private final boolean[] assigned;

  private final boolean[] jumped;
  private int stateJumps;
  private @Nullable List<double[]> trace;

  public Actions(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      BranchSelector selector,
      FilippovClassifier classifier,
      SurfaceCheck check,
      RoundingErrors rounding,
      RunObserver observer) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.selector = selector;
    this.classifier = classifier;
    this.check = check;
    this.rounding = rounding;
    this.observer = observer;
    frame = dynamics.frame;
    trial = new TrialBranches(frame);
    int most = 0;
    for (Event event : frame.equations.events()) {
      most = Math.max(most, event.action().size() + event.action().scratch());
    }
    results = new double[most];
    slopes = dynamics.newSlopes();
    assigned = new boolean[frame.layout.variables()];
    jumped = new boolean[assigned.length];
  }

  /** Returns whether an action has assigned a variable in the last instant. */
  public boolean assigned(int variable) {
    return assigned[variable];
  }

  /** Begins or ends keeping the frames that actions are evaluated on. */
  public void trace(boolean on) {
    trace = on ? new ArrayList<>() : null;
  }

  /** Returns those frames, in their order. */
  public List<double[]> traced() {
    return trace == null ? List.of() : trace;
  }

  /** Returns which variables have jumped in this round. Do not change the array. */
  boolean[] jumped() {
    return jumped;
  }

  /** Returns how often a state has jumped in this instant. */
  int stateJumps() {
    return stateJumps;
  }

  void beginInstant() {
    Arrays.fill(assigned, false);
    stateJumps = 0;
  }

  void beginRound() {
    Arrays.fill(jumped, false);
  }

  /**
   * Runs an event's action.
   *
   * @param surface the branches that made its condition true, if it was so only on the surfaces
   */
  void run(int index, double t, Crossing crossing, @Nullable SurfaceValues surface) {
    Event event = frame.equations.events().get(index);
    double[] values = frame.values;
    values[frame.layout.firing()] = index;
    boolean readsBranches = frame.readsBeyondVariables(event.action());
    if (readsBranches) {
      classifier.placeForAction(jumped);
      check.check(crossing.stray());
      compareAtInstant(event, surface);
    }
    observer.firing(event);
    if (trace != null) {
      trace.add(values.clone());
    }
    if (readsBranches && dynamics.sliding.active()) {
      dynamics.sliding.blend(t, slopes);
      dynamics.sliding.mix(t, event.action(), results);
    } else {
      dynamics.domains.evaluate(event.action(), results);
    }
    trial.undo();
    values[frame.layout.firing()] = -1;
    assign(event, t);
  }

  /** Puts the values that came with a block where its action reads them. */
  void unlatch(Event.After trigger, PendingEvents.Pending due) {
    for (int i = 0; i < trigger.latches().size(); i++) {
      frame.values[trigger.latches().get(i)] = due.latched()[i];
    }
    observer.unlatching(trigger, due.serial());
  }

  /** Between actions the latches are zero, so that they never count as having jumped. */
  void clearLatches(Event.After trigger) {
    for (int i = 0; i < trigger.latches().size(); i++) {
      frame.values[trigger.latches().get(i)] = 0;
    }
  }

  /** Returns the values that an event which sends another has just latched. */
  double[] latched(Event event) {
    return Arrays.copyOfRange(results, 1, event.action().size());
  }

  /** Returns the delay that an event which sends another has just worked out. */
  double delay(Event event, double t) {
    // A delay that is zero on paper can be rounded below it.
    if (!(results[0] >= -frame.resolution(t) && results[0] < Double.POSITIVE_INFINITY)) {
      throw new SolverException(
          Double.isFinite(results[0]) ? Reason.BAD_ARGUMENT : Reason.NOT_FINITE,
          t,
          "the time after `after` is " + results[0],
          event.origin());
    }
    return Math.max(0, results[0]);
  }

  /** An action compares the values of the instant, not those just after it. */
  private void compareAtInstant(Event event, @Nullable SurfaceValues surface) {
    if (surface != null && !anyJumped()) {
      surface.tryBranches(trial);
    }
    for (int k : event.comparisons()) {
      putOnLevel(k);
    }
  }

  /** Evaluates the conditions with the values of the instant, not those just after it. */
  void evaluateAtInstant(double[] conditions) {
    putOnLevels();
    frame.equations.conditions().evaluate(frame.values, conditions);
    trial.undo();
  }

  /** The same for the outputs, at the time of the latest instant. */
  public void evaluateAtInstant(Outputs outputs, double t, double[] values) {
    putOnLevels();
    outputs.evaluate(t, values);
    trial.undo();
  }

  private void putOnLevels() {
    for (int k = 0; k < surfaces.switches; k++) {
      putOnLevel(k);
    }
  }

  private void putOnLevel(int k) {
    Contact contact = selector.contact(k);
    if (contact.live() && contact.touching() && contact.side() != 0) {
      trial.set(k, surfaces.definition(k).branch(contact.level(), 0));
    }
  }

  private boolean anyJumped() {
    for (boolean each : jumped) {
      if (each) {
        return true;
      }
    }
    return false;
  }

  private void assign(Event event, double t) {
    for (int i = 0; i < event.targets().size(); i++) {
      if (!Double.isFinite(results[i])) {
        String name = frame.structure.variables().get(event.targets().get(i)).name();
        throw new SolverException(
            Reason.NOT_FINITE, t, "an event sets `" + name + "` to " + results[i], event.origin());
      }
    }
    for (int i = 0; i < event.targets().size(); i++) {
      int target = event.targets().get(i);
      assigned[target] = true;
      if (Math.abs(results[i] - frame.values[target]) > rounding.of(target)) {
        jumped[target] = true;
        stateJumps += target < frame.layout.states() ? 1 : 0;
        rounding.forget(target);
      }
      frame.values[target] = results[i];
    }
  }
}
