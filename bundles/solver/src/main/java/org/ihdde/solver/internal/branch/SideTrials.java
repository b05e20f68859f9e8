package org.ihdde.solver.internal.branch;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;

/**
 * Holds each side of a level in turn, and measures the rate of the function that results. A switch
 * that is tried alone takes along its twins, the other spellings of its surface.
 */
final class SideTrials {
  private final Step step;

  /** Whether any switch reads a delay. */
  private final boolean readsPast;

  private final Sliding sliding;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final BranchSelector selector;
  private final TwinSwitches twinSwitches;
  private final int[] held;

  /** The rates below, on and above each level; 0 where they are lost in rounding. */
  private final double[][] rates;

  /** Whether the rate on the level was lost in rounding, rather than exactly zero. */
  private final boolean[] cancelled;

  /** The twins of the switch that was last tried alone, and the factors to their functions. */
  private final int[] twins;

  private final double[] ratios;
  private int twinCount;

  SideTrials(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      BranchSelector selector,
      TwinSwitches twinSwitches) {
    this.surfaces = surfaces;
    this.switching = switching;
    this.selector = selector;
    this.twinSwitches = twinSwitches;
    step = dynamics.past.step;
    readsPast = dynamics.past.watched.length > 0;
    sliding = dynamics.sliding;
    held = new int[surfaces.count];
    rates =
        new double[][] {new double[held.length], new double[held.length], new double[held.length]};
    cancelled = new boolean[held.length];
    twins = new int[held.length];
    ratios = new double[held.length];
  }

  /** Returns a function's rate on a side of its level, in its last trial. */
  double rate(int k, int side) {
    return rates[side + 1][k];
  }

  /** Returns the sign of that rate, or 0 if it is no number. */
  int way(int k, int side) {
    return rate(k, side) > 0 ? 1 : rate(k, side) < 0 ? -1 : 0;
  }

  /** Returns how fast rounding may move a function that stands still on its level, or 0. */
  double drift(int k) {
    return cancelled[k] ? EventThresholds.HALTED_RATE * fastest(k) : 0;
  }

  private double fastest(int k) {
    return Math.max(Math.abs(rate(k, -1)), Math.abs(rate(k, 1)));
  }

  /** Returns the rate as last measured, or 0 if it is only rounding. */
  double clearRate(int k) {
    boolean moves = switching.direction(k) != 0 && !halted(k);
    return moves || Double.isNaN(switching.rate(k)) ? switching.rate(k) : 0;
  }

  /** Returns whether all that is left of a function's speed is due to missing its level. */
  boolean halted(int k) {
    double arrival = Math.abs(selector.arrivals().rate(k));
    return Math.abs(switching.rate(k))
        < Math.max(EventThresholds.HALTED_RATE * arrival, surfaces.drift(k));
  }

  /** Takes the present rate for all sides of a function that its own branch cannot affect. */
  void assume(int k) {
    twinCount = 0;
    cancelled[k] = false;
    for (double[] onSide : rates) {
      onSide[k] = clearRate(k);
    }
  }

  /** Tries some functions all at once, and gives them their sides back. */
  void tryTogether(int[] functions, int count) {
    twinCount = 0;
    for (int i = 0; i < count; i++) {
      held[functions[i]] = selector.contact(functions[i]).side();
    }
    for (int side = -1; side <= 1; side++) {
      for (int i = 0; i < count; i++) {
        hold(functions[i], side);
      }
      place();
      for (int i = 0; i < count; i++) {
        note(functions[i], side);
      }
    }
    for (int i = 0; i < count; i++) {
      finish(functions[i]);
    }
  }

  /** Tries one function with its twins, and gives them their sides back. */
  void tryAlone(int k) {
    twinCount = 0;
    held[k] = selector.contact(k).side();
    boolean normalTaken = false;
    for (int side = -1; side <= 1; side++) {
      hold(k, side);
      int known;
      do {
        known = twinCount;
        for (int i = 0; i < known; i++) {
          hold(twins[i], ratios[i] > 0 ? side : -side);
        }
        place();
        if (!surfaces.isDelay(k) && anyCandidate(k)) {
          normalTaken |= !normalTaken && twinSwitches.normal().take(k, selector.contact(k).level());
          if (normalTaken) {
            findTwins(k);
          }
        }
      } while (twinCount > known);
      note(k, side);
    }
    finish(k);
    for (int i = 0; i < twinCount; i++) {
      hold(twins[i], held[twins[i]]);
    }
  }

  /** Gives the twins of the switch that was last tried alone what that holds now. */
  void leadTwins(int k) {
    for (int i = 0; i < twinCount; i++) {
      if (selector.contact(twins[i]).touching()) {
        twinSwitches.follow(twins[i], k, ratios[i]);
        selector.contact(twins[i]).decided();
      }
    }
  }

  int twinCount() {
    return twinCount;
  }

  int twin(int i) {
    return twins[i];
  }

  private boolean anyCandidate(int k) {
    for (int j = 0; j < surfaces.switches; j++) {
      if (candidate(j, k)) {
        return true;
      }
    }
    return false;
  }

  private boolean candidate(int j, int k) {
    Contact contact = selector.contact(j);
    boolean found = false;
    for (int i = 0; i < twinCount; i++) {
      found |= twins[i] == j;
    }
    return j != k
        && !found
        && contact.live()
        && contact.touching()
        && contact.state() != Contact.State.AWAITING_EVENTS
        && sliding.surfaceOf(j) == null
        && !surfaces.timed(j)
        && (!contact.provenAt(step.start) || selector.contact(k).provenAt(step.start));
  }

  private void findTwins(int k) {
    twinSwitches.normal().look();
    for (int j = 0; j < surfaces.switches; j++) {
      double ratio = candidate(j, k) ? twinSwitches.normal().ratio(j) : 0;
      if (ratio != 0) {
        held[j] = selector.contact(j).side();
        ratios[twinCount] = ratio;
        twins[twinCount++] = j;
      }
    }
  }

  private void hold(int k, int side) {
    if (selector.contact(k).touching()) {
      selector.hold(k, side);
    }
  }

  private void place() {
    do {
      selector.place(BranchSelector.NO_JUMPS);
    } while (decideTimed());
  }

  /**
   * Gives the switches on time alone their sides, and returns whether any has changed. No trial can
   * affect those, and every trial needs them.
   */
  boolean decideTimed() {
    boolean changed = false;
    for (int k = 0; k < surfaces.switches; k++) {
      Contact contact = selector.contact(k);
      int direction = switching.direction(k);
      if (contact.live()
          && contact.touching()
          && contact.state() != Contact.State.AWAITING_EVENTS
          && surfaces.timed(k)
          && direction != 0) {
        contact.decided();
        if (contact.side() != direction) {
          selector.hold(k, direction);
          changed = true;
        }
      }
    }
    return changed;
  }

  private void note(int k, int side) {
    rates[side + 1][k] = clearRate(k);
    if (side == 0) {
      // Terms may cancel exactly now and not later, which a delay would take for a departure.
      cancelled[k] = switching.rate(k) != 0 || (readsPast && switching.band(k) > 0);
    }
  }

  private void finish(int k) {
    double noise = EventThresholds.HALTED_RATE * fastest(k);
    for (double[] onSide : rates) {
      onSide[k] = Math.abs(onSide[k]) < noise && noise < Double.POSITIVE_INFINITY ? 0 : onSide[k];
    }
    cancelled[k] &= rate(k, 0) == 0;
    hold(k, held[k]);
  }
}
