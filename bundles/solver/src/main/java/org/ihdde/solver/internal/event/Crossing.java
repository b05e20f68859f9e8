package org.ihdde.solver.internal.event;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Transfer;

/** The guards that end the step in hand, each with the side it leaves through. */
public final class Crossing {
  /** For each surface: -1 or 1 if it leaves through its lower or upper level, else 0. */
  final int[] sides;

  /** Whether a guard has ended the step. */
  boolean found;

  /** Whether the step itself, rather than a rate, has shown which way the surfaces go. */
  boolean proven;

  /** Whether the function has never risen above its rounding errors since it last crossed. */
  boolean faint;

  /** The surface of a delay that has reached into the future or beyond the memory, or -1. */
  int stray = -1;

  /** The surface whose function has stopped being a number, or -1. */
  int undefined = -1;

  /** The bound that has been crossed: the level, or where the function began if that is beyond. */
  double bound = Double.NaN;

  /** The second derivative by time of the function that has ended the step. */
  double curvature;

  Crossing(int surfaces) {
    sides = new int[surfaces];
  }

  public boolean found() {
    return found;
  }

  /** Returns a surface's second derivative by time if it has ended the step, and else 0. */
  public double curvature(int surface) {
    return sides[surface] == 0 ? 0 : curvature;
  }

  public void clear() {
    if (found) {
      Arrays.fill(sides, 0);
    }
    found = false;
    proven = false;
    faint = false;
    stray = -1;
    undefined = -1;
    bound = Double.NaN;
    curvature = 0;
  }

  void transfer(Transfer transfer) {
    transfer.indices(sides);
    found = transfer.flag(found);
    proven = transfer.flag(proven);
    faint = transfer.flag(faint);
    bound = transfer.number(bound);
    stray = transfer.index(stray);
    undefined = transfer.index(undefined);
  }
}
