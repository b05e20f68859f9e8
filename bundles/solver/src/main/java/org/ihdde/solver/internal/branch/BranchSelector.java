package org.ihdde.solver.internal.branch;

import java.util.List;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.ihdde.solver.spi.Switch;

/** Chooses branches and pieces by the values of their functions, and notes which are on a level. */
public final class BranchSelector {
  /** Stands for the variables that have jumped, where none has. */
  public static final boolean[] NO_JUMPS = {};

  private static final int SIMULTANEOUS_PASSES = 8;

  private final Contact[] contacts;
  private final Arrivals arrivals;
  private final RoundingErrors rounding;

  private final Dynamics dynamics;
  private final Past past;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;

  public BranchSelector(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      RoundingErrors rounding) {
    this.rounding = rounding;
    arrivals = new Arrivals(surfaces.count);
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.switching = switching;
    past = dynamics.past;
    contacts = new Contact[surfaces.count];
    for (int k = 0; k < contacts.length; k++) {
      contacts[k] = new Contact();
    }
  }

  public Contact contact(int k) {
    return contacts[k];
  }

  public Arrivals arrivals() {
    return arrivals;
  }

  /** Notes how each function reaches the instant. Their values have been measured. */
  public void arrive(Crossing crossing) {
    for (int k = 0; k < contacts.length; k++) {
      contacts[k].reset(switching.live(k));
      if (switching.live(k)) {
        findLevel(k, crossing.exit(k), crossing.bound(), switching.band(k));
      }
      arrivals.note(
          k,
          contacts[k],
          switching.direction(k) != 0 ? switching.rate(k) : 0,
          surfaces.isDelay(k) ? 0 : surfaces.branch(k),
          dynamics.sliding.surfaceOf(k) != null);
    }
  }

  private void findLevel(int k, int exit, double bound, double band) {
    double value = switching.value(k);
    if (dynamics.sliding.ledBy(k) != null) {
      Switch definition = surfaces.definition(k);
      contacts[k].reach(
          definition.whole() ? definition.lowerLevel(surfaces.branch(k)) : 0, 0, value);
      return;
    }
    if (exit == 0 && surfaces.resting(k) && !surfaces.pinned(k) && !surfaces.timed(k)) {
      // It may have stopped a little off its level, by the rounding of a time long past.
      contacts[k].reach(surfaces.lower(k), 0, value);
      return;
    }
    double level =
        exit == 0
            ? surfaces.levelAt(k, value, band)
            : exit < 0 ? surfaces.lower(k) : surfaces.upper(k);
    int side = surfaces.resting(k) ? 0 : level == surfaces.upper(k) ? -1 : 1;
    boolean jumpedOver = exit * (value - bound) > EventThresholds.JUMP_BANDS * band;
    contacts[k].reach(jumpedOver ? Double.NaN : level, side, value);
  }

  /** Counts the switches that are within the solver's error of a level as being on it. */
  public void allowForDrift() {
    for (int k = 0; k < surfaces.switches; k++) {
      if (switching.live(k) && !contacts[k].touching()) {
        double error = StateScales.GLOBAL_ERROR_FACTOR * switching.solverError(k);
        findLevel(k, 0, Double.NaN, error);
      }
    }
  }

  /** Takes the sides that the step has crossed to. */
  public void cross(Crossing crossing) {
    for (int k = 0; k < contacts.length; k++) {
      Contact contact = contacts[k];
      int exit = crossing.exit(k);
      if (exit != 0) {
        surfaces.noteCrossing(k);
      }
      if (exit != 0 && contact.touching()) {
        SlidingSurface led = dynamics.sliding.ledBy(k);
        if (led == null) {
          cross(k, exit, crossing.proven());
        } else {
          for (SlidingSurface.Member member : List.copyOf(led.members())) {
            cross(member.index(), member.orientation() * exit, true);
          }
        }
      } else if (surfaces.isDelay(k) && contact.touching()) {
        hold(k, contact.side());
      }
    }
  }

  private void cross(int k, int side, boolean proven) {
    contacts[k].cross(side, proven ? past.step.start : Double.NaN);
    hold(k, side);
  }

  /** Lets the functions that a jump has put on a level go on from there. */
  public void eventsHaveLooked() {
    for (Contact contact : contacts) {
      contact.eventsHaveLooked();
    }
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

  /**
   * Returns whether the branch of a function that waits for events may move another off its level.
   */
  boolean awaitedSteersOthers() {
    boolean steers = false;
    boolean others = false;
    for (int k = 0; k < surfaces.switches; k++) {
      if (contacts[k].live() && contacts[k].touching()) {
        boolean awaits = contacts[k].state() == Contact.State.AWAITING_EVENTS;
        steers |= awaits && surfaces.feedsBack(k);
        others |= !awaits && !surfaces.timed(k);
      }
    }
    return steers && others;
  }

  /**
   * Chooses sides as if events had looked, and then puts those that waited back on their levels.
   */
  void withLandedFreed(Runnable chooseSides) {
    double[] levels = new double[surfaces.switches];
    for (int k = 0; k < levels.length; k++) {
      boolean awaits = contacts[k].state() == Contact.State.AWAITING_EVENTS;
      levels[k] = awaits ? contacts[k].level() : Double.NaN;
      contacts[k].eventsHaveLooked();
    }
    chooseSides.run();
    for (int k = 0; k < levels.length; k++) {
      if (levels[k] == contacts[k].level()) {
        contacts[k].land(levels[k], true);
        hold(k, 0);
      }
    }
    place(NO_JUMPS);
  }

  void hold(int k, int side) {
    contacts[k].take(side);
    surfaces.hold(k, contacts[k].level(), side);
  }

  /**
   * Brings every branch and piece that is not on a level in line with its function. The values and
   * the step's slope are then up to date.
   *
   * @param jumped which variables have just jumped; empty if none has
   */
  public void place(boolean[] jumped) {
    // Each pass gets at least the first wrong one right, since none depends on a later one. In
    // algebraic loops they do, and there changing only the first is sure to end (Murty's rule).
    boolean loops = dynamics.algebraics != null;
    for (int pass = 0; ; pass++) {
      dynamics.updateSlope();
      if (contacts.length == 0) {
        past.read(past.step.start, past.cursors);
        return;
      }
      switching.measure();
      int changed = -1;
      for (int k = 0; k < contacts.length; k++) {
        changed = place(k, jumped) ? k : changed;
        if (changed >= 0 && pass > SIMULTANEOUS_PASSES && loops) {
          break;
        }
      }
      if (changed < 0) {
        return;
      }
      if (pass > (loops ? 20 : 2) * contacts.length + 8) {
        throw new SolverException(
            Reason.NOT_UNIQUE,
            past.step.start,
            "no branch agrees with the values that it leads to",
            surfaces.origin(changed));
      }
    }
  }

  private boolean place(int k, boolean[] jumped) {
    Contact contact = contacts[k];
    double value = switching.value(k);
    double band = switching.band(k);
    boolean woken = !contact.live();
    contact.setLive(switching.live(k));
    if (contact.live() && (Double.isNaN(value) || staysOnLevel(k, value, band))) {
      return false;
    }
    boolean slid = dynamics.sliding.surfaceOf(k) != null;
    if (slid || surfaces.pinned(k)) {
      surfaces.release(k);
    }
    if (!contact.live()) {
      if (contact.touching() && jumped.length > 0 && readsAny(k, jumped)) {
        // If a later jump brings it back, it has landed anew.
        contact.land(Double.NaN, false);
      }
      return slid;
    }
    boolean changed = surfaces.place(k, value) || slid;
    double level = surfaces.levelAt(k, value, band);
    contact.land(
        level, jumped.length > 0 && !Double.isNaN(level) && (!woken || readsAny(k, jumped)));
    if (contact.touching()) {
      hold(k, 0);
    }
    return changed || contact.touching();
  }

  private boolean staysOnLevel(int k, double value, double band) {
    Contact contact = contacts[k];
    boolean dips =
        surfaces.isDelay(k) && contact.level() == past.step.start && value > contact.level();
    return dips || contact.holds(value, band);
  }

  private boolean readsAny(int k, boolean[] variables) {
    if (surfaces.isDelay(k)) {
      return false;
    }
    Gradient gradient = dynamics.switchingGradient();
    int row = gradient.temporaries + k;
    for (int entry = gradient.rowStarts[row]; entry < gradient.rowStarts[row + 1]; entry++) {
      int column = gradient.columns[entry];
      if (column >= 0 && column < variables.length && variables[column]) {
        return true;
      }
    }
    return false;
  }

  /** Removes the rounding error by which a switch that stays on its surface misses it. */
  void project(int k) {
    double miss = contacts[k].level() - switching.value(k);
    if (surfaces.isDelay(k) || miss == 0 || Math.abs(miss) > switching.band(k)) {
      return;
    }
    Gradient gradient = dynamics.switchingGradient();
    int row = gradient.temporaries + k;
    int steepest = -1;
    double slope = 0;
    for (int entry = gradient.rowStarts[row]; entry < gradient.rowStarts[row + 1]; entry++) {
      int column = gradient.columns[entry];
      if (column >= 0
          && column < past.step.states
          && Math.abs(gradient.partials[entry]) > Math.abs(slope)) {
        steepest = column;
        slope = gradient.partials[entry];
      }
    }
    if (steepest >= 0
        && Math.abs(miss / slope) <= EventThresholds.JUMP_BANDS * rounding.of(steepest)) {
      double[] values = dynamics.frame.values;
      double moved = values[steepest] + miss / slope;
      // A state that is to be zero must be so exactly, since there nothing else hides a remainder.
      values[steepest] = Math.abs(moved) <= Frame.ROUNDING * Math.abs(values[steepest]) ? 0 : moved;
    }
  }

  public void transfer(Transfer transfer) {

    for (Contact contact : contacts) {
      contact.transfer(transfer);
    }
  }
}
