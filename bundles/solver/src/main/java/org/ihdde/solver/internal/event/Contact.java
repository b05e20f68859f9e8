package org.ihdde.solver.internal.event;

/** How one surface's function stands to its levels during an instant. */
public final class Contact {
  /** The level that it is on, or NaN if it is on none. */
  double level = Double.NaN;

  /** The side of that level which is held: -1, 0 or 1. */
  int side;

  /** How far beyond its band it may be from the level and still count as on it. */
  double slack;

  /** Whether it is not dormant. */
  boolean live;

  /** Whether it has been put on the level without moving there, so that it has no side yet. */
  boolean fresh;

  /** Whether a jump has put it exactly on the level, where it stays until events have seen that. */
  boolean exact;

  /** The side that it was seen to cross to, or 0. */
  int crossedTo;

  /** The time at which a step has proven its side, which rates then do not overrule. */
  double provenAt = Double.NaN;

  /** How often its side has been examined since the last event. */
  int exams;

  double arrivalRate;
  double arrivalLevel = Double.NaN;
  int arrivalSide;
  boolean arrivedLive;

  /** Returns whether it is on a level. */
  public boolean touching() {
    return !Double.isNaN(level);
  }

  public double level() {
    return level;
  }

  public int side() {
    return side;
  }

  public boolean live() {
    return live;
  }

  /** Returns the level that it was on when the instant began, or NaN. */
  public double arrivalLevel() {
    return arrivalLevel;
  }

  /** Returns the side that was held when the instant began. */
  public int arrivalSide() {
    return arrivalSide;
  }

  /** Returns how fast it moved when the instant began, or 0 if that was lost in rounding. */
  public double arrivalRate() {
    return arrivalRate;
  }
}
