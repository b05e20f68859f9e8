package org.ihdde.solver.internal.event;

import static org.ihdde.solver.internal.event.Placement.NO_JUMPS;

import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each function that is on a level goes from there: to one side, along the surface,
 * or nowhere. It tries each side and looks at the rate that results.
 */
final class Sides {
  private static final int MOST_EXAMS = 3;

  /**
   * A push this much weaker than the opposite one does not hold the solution against a step's word.
   */
  private static final double FEEBLE = 1e-9;

  private static final double HALTED = 1e-12;

  private final Dynamics dynamics;
  private final Sliding sliding;
  private final Surfaces surfaces;
  private final Survey survey;
  private final Placement placement;
  private final Contact[] contacts;
  private final int[] doubtful;
  private final int[] held;

  /** The rates below, on and above each level; 0 where they are lost in rounding. */
  private final double[][] rates;

  private boolean disturbed;
  private @Nullable SolverException trouble;

  Sides(Dynamics dynamics, Surfaces surfaces, Survey survey, Placement placement) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.survey = survey;
    this.placement = placement;
    sliding = dynamics.sliding;
    contacts = placement.contacts;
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
  void settle(boolean[] jumped, boolean disturbed) {
    this.disturbed = disturbed;
    trouble = null;
    for (Contact contact : contacts) {
      contact.exams = 0;
      contact.exact = false;
    }
    placement.place(jumped);
    while (examineDoubtful()) {
      placement.place(NO_JUMPS);
    }
  }

  /** Returns why there is no unique way on, which an event at this instant may still mend. */
  @Nullable SolverException trouble() {
    return trouble;
  }

  /** Returns whether a function waits on its level for events to see it there. */
  boolean anyExact() {
    for (Contact contact : contacts) {
      if (contact.exact && contact.live) {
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
    if (!contact.live || !contact.touching() || contact.exact || contact.exams >= MOST_EXAMS) {
      return false;
    }
    if (k == sliding.surface()) {
      return contact.exams == 0 || !(sliding.rate(-1) >= 0 && sliding.rate(1) <= 0);
    }
    if (surfaces.cap(k) != 0 && contact.exams == 0) {
      return true;
    }
    double direction = Math.signum(clearRate(k));
    if (contact.fresh
        || (contact.side == 0 ? Math.abs(direction) > 0 : direction == -contact.side)) {
      return true;
    }
    // One that stands still may have come to rest, unless a step has just shown otherwise.
    return contact.side != 0
        && (survey.rate[k] == 0 || halted(k))
        && contact.exams == 0
        && contact.provenAt != dynamics.past.step.start;
  }

  private void trySides(int count) {
    for (int i = 0; i < count; i++) {
      held[i] = contacts[doubtful[i]].side;
    }
    for (int side = -1; side <= 1; side++) {
      holdAll(count, side);
      placement.place(NO_JUMPS);
      for (int i = 0; i < count; i++) {
        rates[side + 1][doubtful[i]] = clearRate(doubtful[i]);
      }
    }
    for (int i = 0; i < count; i++) {
      if (contacts[doubtful[i]].touching()) {
        placement.hold(doubtful[i], held[i]);
      }
    }
  }

  private void holdAll(int count, int side) {
    for (int i = 0; i < count; i++) {
      if (contacts[doubtful[i]].touching()) {
        placement.hold(doubtful[i], side);
      }
    }
  }

  private double clearRate(int k) {
    boolean moves = survey.direction(k) != 0 && !halted(k);
    return moves || Double.isNaN(survey.rate[k]) ? survey.rate[k] : 0;
  }

  /** Returns whether all that is left of a function's speed is due to missing its level. */
  private boolean halted(int k) {
    return Math.abs(survey.rate[k]) < HALTED * Math.abs(contacts[k].arrivalRate);
  }

  private int way(int k, int side) {
    double rate = rates[side + 1][k];
    return rate > 0 ? 1 : rate < 0 ? -1 : 0;
  }

  /** Acts on the rates of one function, and returns whether anything has changed. */
  private boolean decide(int k) {
    Contact contact = contacts[k];
    contact.exams++;
    contact.fresh = false;
    if (!contact.touching()) {
      return false;
    }
    int before = contact.side;
    boolean proven = contact.provenAt == dynamics.past.step.start && before != 0;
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
    boolean turned =
        disturbed && Math.abs(rates[before + 1][k]) > 2 * Math.abs(contact.arrivalRate);
    if (proven ? !turned : side == -contact.crossedTo && side != 0 && !disturbed) {
      // The step has seen it cross, and a rate near zero is weaker evidence.
      contact.exams = MOST_EXAMS;
      return false;
    }
    boolean capped =
        side != 0 && rates[side + 1][k] == 0 && way(k, 0) == side && !surfaces.isDelay(k);
    placement.hold(k, capped ? 0 : side);
    if (side == 0 || capped) {
      placement.project(k);
    }
    if (capped) {
      surfaces.cap(k, contact.level, side);
    }
    return side != before || capped;
  }

  private boolean pushedBack(int k) {
    int side = contacts[k].side;
    double back = -side * rates[side + 1][k];
    double forth = side * rates[1 - side][k];
    return forth >= 0 && back > FEEBLE * forth;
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
    return stillAbove ? 1 : stillBelow ? -1 : contacts[k].side;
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
      placement.hold(k, 0);
      placement.project(k);
      sliding.enter(k, contacts[k].level);
    }
  }

  private void fail(Reason reason, String explanation, int k) {
    contacts[k].exams = MOST_EXAMS;
    trouble =
        new SolverException(reason, dynamics.past.step.start, explanation, surfaces.origin(k));
  }
}
