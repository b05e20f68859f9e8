package org.ihdde.solver.internal.branch;

import org.ihdde.solver.internal.frame.Transfer;

/** How one surface's function stands to its levels during an instant. */
public final class Contact {
  /** How far the choice of a side has come. */
  enum State {
    /** A jump has put the function exactly on the level, where events must see it first. */
    AWAITING_EVENTS,
    /** It has been put on the level without moving there, so it has no side yet. */
    UNDECIDED,
    /** It has a side, or is on no level. */
    DECIDED
  }

  private State state = State.DECIDED;
  private boolean live;
  private double level = Double.NaN;
  private double slack;
  private int side;
  private int crossedTo;
  private double provenAt = Double.NaN;

  /** Returns whether it is not dormant. */
  public boolean live() {
    return live;
  }

  /** Returns whether it is on a level. */
  public boolean touching() {
    return !Double.isNaN(level);
  }

  /** Returns the level that it is on, or NaN. */
  public double level() {
    return level;
  }

  /** Returns the side of that level which is held: -1, 0 or 1. */
  public int side() {
    return side;
  }

  /** Returns the side that the last step has seen it cross to, or 0. */
  public int crossedTo() {
    return crossedTo;
  }

  State state() {
    return state;
  }

  /** Returns whether a value is still on the level, which it may miss as far as it did at first. */
  public boolean holds(double value, double band) {
    return Math.abs(value - level) <= band + slack;
  }

  /** Returns whether a step from this time has shown its side, which rates then do not overrule. */
  boolean provenAt(double t) {
    return provenAt == t;
  }

  /** Begins an instant, on no level. */
  void reset(boolean live) {
    this.live = live;
    state = State.DECIDED;
    crossedTo = 0;
    level = Double.NaN;
  }

  /** Notes that its own motion has brought the function to a level, or to NaN for none. */
  void reach(double level, int side, double value) {
    this.level = level;
    this.side = side;
    slack = Math.abs(value - level);
  }

  /** Notes that a step has seen it cross; {@code provenAt} is NaN unless that proves the side. */
  void cross(int exit, double provenAt) {
    crossedTo = exit;
    this.provenAt = provenAt;
  }

  /** Notes that something else has put the function on a level, or on NaN for none. */
  void land(double level, boolean exactly) {
    this.level = level;
    slack = 0;
    cross(0, Double.NaN);
    state = exactly ? State.AWAITING_EVENTS : touching() ? State.UNDECIDED : State.DECIDED;
  }

  /** Asks for a side to be chosen anew. */
  void reopen() {
    state = State.UNDECIDED;
  }

  void setLive(boolean live) {
    this.live = live;
  }

  void take(int side) {
    this.side = side;
  }

  void eventsHaveLooked() {
    state = state == State.AWAITING_EVENTS ? State.UNDECIDED : state;
  }

  void decided() {
    state = State.DECIDED;
  }

  void transfer(Transfer transfer) {
    provenAt = transfer.number(provenAt);
  }
}
