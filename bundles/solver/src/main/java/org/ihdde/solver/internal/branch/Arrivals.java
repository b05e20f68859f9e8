package org.ihdde.solver.internal.branch;

import java.util.Arrays;

/** How each surface's function reached the latest instant, before anything changed there. */
public final class Arrivals {
  private final boolean[] live;
  private final double[] levels;
  private final int[] sides;
  private final double[] branches;
  private final boolean[] slid;
  private final double[] rates;

  Arrivals(int surfaces) {
    live = new boolean[surfaces];
    levels = new double[surfaces];
    Arrays.fill(levels, Double.NaN);
    sides = new int[surfaces];
    branches = new double[surfaces];
    slid = new boolean[surfaces];
    rates = new double[surfaces];
  }

  void note(int k, Contact contact, double rate, double branch, boolean sliding) {
    branches[k] = branch;
    slid[k] = sliding;
    live[k] = contact.live();
    levels[k] = contact.level();
    sides[k] = contact.side();
    rates[k] = rate;
  }

  /** Returns whether it was not dormant. */
  public boolean live(int k) {
    return live[k];
  }

  public boolean onLevel(int k) {
    return !Double.isNaN(levels[k]);
  }

  /** Returns the level that it was on, or NaN. */
  public double level(int k) {
    return levels[k];
  }

  /** Returns whether it was a member of a sliding surface. */
  public boolean slid(int k) {
    return slid[k];
  }

  /** Returns the branch that a switch held. */
  public double branch(int k) {
    return branches[k];
  }

  /** Returns the side that was held. */
  public int side(int k) {
    return sides[k];
  }

  /** Returns how fast it moved, or 0 if that was lost in rounding. */
  public double rate(int k) {
    return rates[k];
  }
}
