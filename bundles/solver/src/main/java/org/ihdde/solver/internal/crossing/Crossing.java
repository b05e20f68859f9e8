package org.ihdde.solver.internal.crossing;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Transfer;

/** The zero crossing that ends the step in hand. Only the detector writes it. */
public final class Crossing {
  private final int[] exits;
  private boolean found;
  private boolean proven;
  private boolean faint;
  private int stray = -1;
  private int undefined = -1;
  private double bound = Double.NaN;
  private double curvature;

  public Crossing(int surfaces) {
    exits = new int[surfaces];
  }

  /** Returns whether the step ends at a crossing. */
  public boolean found() {
    return found;
  }

  /** Returns -1 or 1 if a surface's function leaves through its lower or upper level, else 0. */
  public int exit(int surface) {
    return exits[surface];
  }

  /** Returns whether the step itself, rather than a rate, has shown which way the functions go. */
  public boolean proven() {
    return proven;
  }

  /** Returns whether the function has not risen above its rounding errors since it last crossed. */
  public boolean faint() {
    return faint;
  }

  /** Returns the surface of a delay that has reached into the future or beyond memory, or -1. */
  public int stray() {
    return stray;
  }

  /** Returns the surface whose function has become NaN, or -1. */
  public int undefined() {
    return undefined;
  }

  /** Returns what has been crossed: the level, or where the function began if that is beyond. */
  public double bound() {
    return bound;
  }

  /** Returns a surface's second derivative by time if it has ended the step, and else 0. */
  public double curvature(int surface) {
    return exits[surface] == 0 ? 0 : curvature;
  }

  void leaves(int surface, int side) {
    found = true;
    exits[surface] = side;
  }

  void strays(int surface) {
    found = true;
    stray = surface;
  }

  void becomesUndefined(int surface) {
    found = true;
    undefined = surface;
  }

  /** Ends the step where nothing has crossed yet. */
  void pause() {
    found = true;
  }

  void prove() {
    proven = true;
  }

  void describe(double bound, boolean faint, double curvature) {
    this.bound = bound;
    this.faint = faint;
    this.curvature = curvature;
  }

  void clear() {
    if (found) {
      Arrays.fill(exits, 0);
    }
    found = false;
    proven = false;
    faint = false;
    stray = -1;
    undefined = -1;
    bound = Double.NaN;
    curvature = 0;
  }

  public void transfer(Transfer transfer) {
    transfer.indices(exits);
    found = transfer.flag(found);
    proven = transfer.flag(proven);
    faint = transfer.flag(faint);
    bound = transfer.number(bound);
    stray = transfer.index(stray);
    undefined = transfer.index(undefined);
  }
}
