package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.Layout;

/**
 * A box around the step in hand, for a kernel that is not resolved on the whole {@link Envelope}.
 * While later steps stay in a box on which it is resolved, they need no bounds of their own.
 */
public final class Neighbourhood implements RangeEvaluator.Slots {
  /** The box reaches this many steps further on each side; more while that succeeds. */
  private static final double LEAST_REACH = 2;

  private static final double MOST_REACH = 64;

  /** Where even the smallest box fails, up to so many steps pass before the next try. */
  private static final int LONGEST_PAUSE = 32;

  private final Step step;
  private final double[] values;
  private final int time;

  /** The states that matter, and each state's side of the box. */
  private final int[] states;

  private final double[] lower;
  private final double[] upper;
  private final boolean timeMatters;

  /** Until when the kernel is known to be resolved within the box, or NaN. */
  private double until = Double.NaN;

  private double reach = 2 * LEAST_REACH;
  private int pause;
  private int waiting;

  /** Returns whether only the states and the time can leave a kernel unresolved. */
  public static boolean suits(Layout layout, RangeEvaluator kernel) {
    return !kernel.suspectsRead(layout.input(0), layout.time())
        && !kernel.suspectsRead(layout.reading(0), layout.beforeStart(0));
  }

  public Neighbourhood(Frame frame, Step step, RangeEvaluator kernel) {
    this.step = step;
    values = frame.values;
    time = frame.layout.time();
    states = kernel.suspectSlots(step.states);
    timeMatters = kernel.suspectsRead(time, time + 1);
    lower = new double[step.states];
    upper = new double[step.states];
  }

  /** Learns of an instant. */
  public void restart() {
    until = Double.NaN;
  }

  /**
   * Returns whether the kernel is resolved on a box that holds the attempt in hand.
   *
   * @param slots loads from this box
   */
  public boolean resolves(RangeEvaluator kernel, RangeEvaluator.Slots slots) {
    if (step.end <= until && holdsStep()) {
      return true;
    }
    until = Double.NaN;
    if (waiting > 0) {
      waiting--;
      return false;
    }
    surroundStep();
    if (kernel.resolved(slots)) {
      until = timeMatters ? step.end + reach * step.size : Double.POSITIVE_INFINITY;
      reach = Math.min(MOST_REACH, 1.25 * reach);
      pause = 0;
      return true;
    }
    pause = reach > LEAST_REACH ? 0 : Math.min(LONGEST_PAUSE, 2 * pause + 1);
    waiting = pause;
    reach = Math.max(LEAST_REACH, reach / 2);
    return false;
  }

  private boolean holdsStep() {
    double[][] c = step.coefficients;
    for (int i : states) {
      double middle = c[0][i] + c[1][i] / 2;
      double radius = Math.abs(c[1][i]) / 2 + Envelope.bulge(c, i);
      if (!(middle - radius >= lower[i] && middle + radius <= upper[i])) {
        return false;
      }
    }
    return true;
  }

  private void surroundStep() {
    double[][] c = step.coefficients;
    for (int i : states) {
      double middle = c[0][i] + c[1][i] / 2;
      double radius = Math.abs(c[1][i]) / 2 + Envelope.bulge(c, i);
      double low = middle - radius;
      double high = middle + radius;
      // A quantity keeps its sign, or a quotient would seem to have a pole.
      lower[i] = low - (low > 0 ? Math.min(2 * reach * radius, 0.9 * low) : 2 * reach * radius);
      upper[i] = high + (high < 0 ? Math.min(2 * reach * radius, -0.9 * high) : 2 * reach * radius);
    }
  }

  @Override
  public void load(int slot, Range out) {
    if (slot < step.states) {
      out.set(lower[slot], upper[slot]);
    } else if (slot == time) {
      out.set(step.start, step.end + reach * step.size);
    } else {
      out.set(values[slot]);
    }
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(lower);
    transfer.numbers(upper);
    until = transfer.number(until);
    reach = transfer.number(reach);
    pause = transfer.index(pause);
    waiting = transfer.index(waiting);
  }
}
