package org.ihdde.solver.internal.branch;

import static org.ihdde.solver.internal.branch.BranchSelector.NO_JUMPS;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each function that is on a level goes from there: to one side, along the surface,
 * or nowhere. It tries each side and looks at the rate that results.
 */
public final class FilippovClassifier {

  private final Dynamics dynamics;
  private final Sliding sliding;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final BranchSelector selector;
  private final Contact[] contacts;
  private final Arrivals arrivals;

  /** How often each side has been chosen since the last event. */
  private final int[] classifications;

  private final int[] doubtful;
  private final int[] held;

  /** The rates below, on and above each level; 0 where they are lost in rounding. */
  private final double[][] rates;

  private boolean disturbed;
  private @Nullable SolverException failure;

  public FilippovClassifier(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      BranchSelector selector) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.switching = switching;
    this.selector = selector;
    sliding = dynamics.sliding;
    contacts = new Contact[surfaces.count];
    for (int k = 0; k < contacts.length; k++) {
      contacts[k] = selector.contact(k);
    }
    arrivals = selector.arrivals();
    classifications = new int[contacts.length];
    doubtful = new int[contacts.length];
    held = new int[contacts.length];
    rates =
        new double[][] {new double[held.length], new double[held.length], new double[held.length]};
  }

  /**
   * Makes all branches and pieces agree with the frame, and brings the step's slope up to date.
   *
   * @param jumped which variables have just jumped; empty if none has
   * @param disturbed whether anything has jumped since the instant began
   */
  public void settle(boolean[] jumped, boolean disturbed) {
    this.disturbed = disturbed;
    failure = null;
    Arrays.fill(classifications, 0);
    for (Contact contact : contacts) {
      contact.eventsHaveLooked();
    }
    selector.place(jumped);
    while (examineDoubtful()) {
      selector.place(NO_JUMPS);
    }
  }

  /** Returns why there is no unique way on, which an event at this instant may still mend. */
  public @Nullable SolverException failure() {
    return failure;
  }

  /** Returns whether a function waits on its level for events to see it there. */
  public boolean anyAwaitsEvents() {
    for (Contact contact : contacts) {
      if (contact.state() == Contact.State.AWAITING_EVENTS && contact.live()) {
        return true;
      }
    }
    return false;
  }

  private boolean examineDoubtful() {
    int count = 0;
    boolean changed = false;
    for (int k = 0; k < contacts.length; k++) {
      if (!inDoubt(k)) {
        continue;
      }
      if (k == sliding.surface()) {
        doubtful[0] = k;
        sliding.leave();
        trySides(1);
        decide(k);
        return true;
      } else if (surfaces.feedsBack(k)) {
        doubtful[count++] = k;
      } else {
        for (double[] onSide : rates) {
          onSide[k] = clearRate(k);
        }
        changed |= decide(k);
      }
    }
    if (count == 0 || changed) {
      return changed;
    }
    // Many are tried at once; only those on which that leaves a doubt are tried alone.
    trySides(count);
    int contested = -1;
    for (int i = count - 1; i >= 0; i--) {
      int k = doubtful[i];
      if (count == 1 || (way(k, -1) == way(k, 0) && way(k, 0) == way(k, 1))) {
        decide(k);
      } else {
        contested = k;
      }
    }
    if (contested >= 0) {
      doubtful[0] = contested;
      trySides(1);
      decide(contested);
    }
    return true;
  }

  private boolean inDoubt(int k) {
    Contact contact = contacts[k];
    if (!contact.live()
        || !contact.touching()
        || contact.state() == Contact.State.AWAITING_EVENTS
        || classifications[k] >= EventThresholds.MOST_CLASSIFICATIONS) {
      return false;
    }
    if (k == sliding.surface()) {
      return classifications[k] == 0 || !(sliding.rate(-1) >= 0 && sliding.rate(1) <= 0);
    }
    if (surfaces.cap(k) != 0 && classifications[k] == 0) {
      return true;
    }
    double direction = Math.signum(clearRate(k));
    if (contact.state() == Contact.State.UNDECIDED
        || (contact.side() == 0 ? Math.abs(direction) > 0 : direction == -contact.side())) {
      return true;
    }
    // One that stands still may have come to rest, unless a step has just shown otherwise.
    return contact.side() != 0
        && (switching.rate(k) == 0 || halted(k))
        && classifications[k] == 0
        && !contact.provenAt(dynamics.past.step.start);
  }

  private void trySides(int count) {
    for (int i = 0; i < count; i++) {
      held[i] = contacts[doubtful[i]].side();
    }
    for (int side = -1; side <= 1; side++) {
      holdAll(count, side);
      selector.place(NO_JUMPS);
      for (int i = 0; i < count; i++) {
        rates[side + 1][doubtful[i]] = clearRate(doubtful[i]);
      }
    }
    for (int i = 0; i < count; i++) {
      if (contacts[doubtful[i]].touching()) {
        selector.hold(doubtful[i], held[i]);
      }
    }
  }

  private void holdAll(int count, int side) {
    for (int i = 0; i < count; i++) {
      if (contacts[doubtful[i]].touching()) {
        selector.hold(doubtful[i], side);
      }
    }
  }

  private double clearRate(int k) {
    boolean moves = switching.direction(k) != 0 && !halted(k);
    return moves || Double.isNaN(switching.rate(k)) ? switching.rate(k) : 0;
  }

  /** Returns whether all that is left of a function's speed is due to missing its level. */
  private boolean halted(int k) {
    return Math.abs(switching.rate(k)) < EventThresholds.HALTED_RATE * Math.abs(arrivals.rate(k));
  }

  private int way(int k, int side) {
    double rate = rates[side + 1][k];
    return rate > 0 ? 1 : rate < 0 ? -1 : 0;
  }

  /** Acts on the rates of one function, and returns whether anything has changed. */
  private boolean decide(int k) {
    Contact contact = contacts[k];
    classifications[k]++;
    contact.decided();
    if (!contact.touching()) {
      return false;
    }
    int before = contact.side();
    boolean proven = contact.provenAt(dynamics.past.step.start) && before != 0;
    if (proven ? pushedBack(k) : way(k, -1) > 0 && way(k, 1) < 0) {
      slide(k);
      return true;
    }
    if (way(k, -1) < 0 && way(k, 1) > 0) {
      if (before == 0) {
        fail(Reason.NOT_UNIQUE, "the solution is on a surface that both sides lead away from", k);
      }
      return false;
    }
    int side = sideByRates(k);
    boolean turned = disturbed && Math.abs(rates[before + 1][k]) > 2 * Math.abs(arrivals.rate(k));
    if (proven ? !turned : side == -contact.crossedTo() && side != 0 && !disturbed) {
      // The step has seen it cross, and a rate near zero is weaker evidence.
      classifications[k] = EventThresholds.MOST_CLASSIFICATIONS;
      return false;
    }
    boolean capped =
        side != 0 && rates[side + 1][k] == 0 && way(k, 0) == side && !surfaces.isDelay(k);
    selector.hold(k, capped ? 0 : side);
    if (side == 0 || capped) {
      selector.project(k);
    }
    if (capped) {
      surfaces.cap(k, contact.level(), side);
    }
    return side != before || capped;
  }

  private boolean pushedBack(int k) {
    int side = contacts[k].side();
    double back = -side * rates[side + 1][k];
    double forth = side * rates[1 - side][k];
    return forth >= 0 && back > EventThresholds.LEAST_PUSH_BACK * forth;
  }

  private int sideByRates(int k) {
    int below = way(k, -1);
    int above = way(k, 1);
    if (below == above && below != 0) {
      return below;
    }
    if (rates[1][k] == 0) {
      return 0;
    }
    if (above > 0 || below < 0) {
      return above > 0 ? 1 : -1;
    }
    // Neither side leads away, so it stays on one where it stands still.
    boolean stillAbove = rates[2][k] == 0;
    boolean stillBelow = rates[0][k] == 0;
    if (stillAbove && stillBelow) {
      return way(k, 0);
    }
    return stillAbove ? 1 : stillBelow ? -1 : contacts[k].side();
  }

  private void slide(int k) {
    if (surfaces.delayed(k)) {
      fail(
          Reason.TRAPPED_ARGUMENT,
          "a delayed argument is pushed onto a jump in the past from both sides, so the solution has"
              + " no continuation",
          k);
    } else if (sliding.active()) {
      fail(
          Reason.NOT_UNIQUE,
          "the solution would slide on two surfaces at once, which has no unique way on: "
              + surfaces.origin(sliding.surface())
              + " and another",
          k);
    } else {
      selector.hold(k, 0);
      selector.project(k);
      sliding.enter(k, contacts[k].level());
    }
  }

  private void fail(Reason reason, String explanation, int k) {
    classifications[k] = EventThresholds.MOST_CLASSIFICATIONS;
    failure =
        new SolverException(reason, dynamics.past.step.start, explanation, surfaces.origin(k));
  }
}
