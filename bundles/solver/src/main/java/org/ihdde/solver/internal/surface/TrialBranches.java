package org.ihdde.solver.internal.surface;

import org.ihdde.solver.internal.frame.Frame;

/** Puts other branches into the frame for a moment, without changing what the switches hold. */
public final class TrialBranches {
  private final double[] values;
  private final int first;
  private final double[] held;
  private final boolean[] tried;
  private final int[] switches;
  private int count;

  public TrialBranches(Frame frame) {
    values = frame.values;
    first = frame.layout.branch(0);
    held = new double[frame.layout.switches()];
    tried = new boolean[held.length];
    switches = new int[held.length];
  }

  /** Tries a branch unless it is NaN, and returns whether that is a change. */
  public boolean set(int k, double branch) {
    if (branch == values[first + k] || Double.isNaN(branch)) {
      return false;
    }
    if (!tried[k]) {
      tried[k] = true;
      held[k] = values[first + k];
      switches[count++] = k;
    }
    values[first + k] = branch + 0.0;
    return true;
  }

  /** Returns whether any branch has been changed. */
  public boolean any() {
    return count > 0;
  }

  /** Puts the held branches back. */
  public void undo() {
    while (count > 0) {
      int k = switches[--count];
      values[first + k] = held[k];
      tried[k] = false;
    }
  }
}
