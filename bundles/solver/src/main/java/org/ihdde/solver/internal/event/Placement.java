package org.ihdde.solver.internal.event;

import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Past;

/** Chooses branches and pieces by the values of their functions, and notes which are on a level. */
final class Placement {
  /** Stands for the variables that have jumped, where none has. */
  static final boolean[] NO_JUMPS = {};

  /** A function that a step found this many bands beyond its bound has jumped there. */
  private static final double LEAP = 16;

  final Contact[] contacts;

  private final Dynamics dynamics;
  private final Past past;
  private final Surfaces surfaces;
  private final Survey survey;

  Placement(Dynamics dynamics, Surfaces surfaces, Survey survey) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.survey = survey;
    past = dynamics.past;
    contacts = new Contact[surfaces.count];
    for (int k = 0; k < contacts.length; k++) {
      contacts[k] = new Contact();
    }
  }

  /** Notes how each function reaches the instant, before anything has changed. */
  void arrive(Crossing crossing) {
    for (int k = 0; k < contacts.length; k++) {
      Contact contact = contacts[k];
      contact.live = survey.live(k);
      contact.fresh = false;
      contact.exact = false;
      contact.crossedTo = 0;
      contact.level = Double.NaN;
      contact.arrivalRate = survey.direction(k) != 0 ? survey.rate[k] : 0;
      if (contact.live) {
        findLevel(k, crossing.sides[k], crossing.bound);
      }
      contact.arrivedLive = contact.live;
      contact.arrivalLevel = contact.level;
      contact.arrivalSide = contact.side;
    }
  }

  private void findLevel(int k, int exit, double bound) {
    Contact contact = contacts[k];
    double value = survey.value[k];
    double band = survey.band[k];
    if (k == dynamics.sliding.surface()) {
      contact.level = surfaces.definition(k).whole() ? surfaces.branch(k) : 0;
      contact.side = 0;
    } else {
      contact.level =
          exit == 0
              ? surfaces.levelAt(k, value, band)
              : exit < 0 ? surfaces.lower(k) : surfaces.upper(k);
      contact.side = surfaces.resting(k) ? 0 : contact.level == surfaces.upper(k) ? -1 : 1;
      if (exit * (value - bound) > LEAP * band) {
        contact.level = Double.NaN;
      }
    }
    contact.slack = Math.abs(value - contact.level);
  }

  /** Takes the sides that the step has crossed to. */
  void cross(Crossing crossing) {
    for (int k = 0; k < contacts.length; k++) {
      Contact contact = contacts[k];
      int exit = crossing.sides[k];
      if (exit != 0) {
        surfaces.noteCrossing(k);
      }
      if (exit != 0 && contact.touching()) {
        if (k == dynamics.sliding.surface()) {
          dynamics.sliding.leave();
        }
        contact.crossedTo = exit;
        contact.provenAt = crossing.proven ? past.step.start : Double.NaN;
        hold(k, exit);
      } else if (surfaces.isDelay(k) && contact.touching()) {
        hold(k, contact.side);
      }
    }
  }

  void hold(int k, int side) {
    contacts[k].side = side;
    surfaces.hold(k, contacts[k].level, side);
  }

  /**
   * Brings every branch and piece that is not on a level in line with its function. The survey and
   * the step's slope are then up to date.
   *
   * @param jumped which variables have just jumped; empty if none has
   */
  void place(boolean[] jumped) {
    // Each pass gets at least the first wrong one right, since none depends on a later one.
    for (int pass = 0; ; pass++) {
      dynamics.updateSlope();
      if (contacts.length == 0) {
        past.read(past.step.start, past.cursors);
        return;
      }
      survey.measure();
      int changed = -1;
      for (int k = 0; k < contacts.length; k++) {
        changed = place(k, jumped) ? k : changed;
      }
      if (changed < 0) {
        return;
      }
      if (pass > 2 * contacts.length + 8) {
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
    double value = survey.value[k];
    double band = survey.band[k];
    boolean woken = !contact.live;
    contact.live = survey.live(k);
    if (contact.live && (Double.isNaN(value) || staysOnLevel(k, value, band))) {
      return false;
    }
    boolean slid = k == dynamics.sliding.surface();
    if (slid) {
      dynamics.sliding.leave();
    }
    if (!contact.live) {
      return slid;
    }
    boolean changed = surfaces.place(k, value) || slid;
    contact.level = surfaces.levelAt(k, value, band);
    contact.slack = 0;
    contact.crossedTo = 0;
    contact.provenAt = Double.NaN;
    contact.fresh = contact.touching();
    contact.exact = jumped.length > 0 && value == contact.level && (!woken || readsAny(k, jumped));
    if (contact.fresh) {
      hold(k, 0);
    }
    return changed || contact.fresh;
  }

  private boolean staysOnLevel(int k, double value, double band) {
    Contact contact = contacts[k];
    boolean dips = surfaces.isDelay(k) && contact.level == past.step.start && value > contact.level;
    return dips || Math.abs(value - contact.level) <= band + contact.slack;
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
    double miss = contacts[k].level - survey.value[k];
    if (surfaces.isDelay(k) || miss == 0 || Math.abs(miss) > survey.band[k]) {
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
    if (steepest >= 0 && Math.abs(miss / slope) <= LEAP * survey.uncertainty[steepest]) {
      dynamics.frame.values[steepest] += miss / slope;
    }
  }

  void transfer(Transfer transfer) {
    surfaces.transfer(transfer);
    for (Contact contact : contacts) {
      contact.provenAt = transfer.number(contact.provenAt);
    }
  }
}
