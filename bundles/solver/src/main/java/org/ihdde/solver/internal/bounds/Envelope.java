package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.Layout;

/**
 * A box around all values that the states have had, at any time to come. Where a kernel is resolved
 * on all of it, as for most models without a pulse, no single step has to be bounded.
 */
public final class Envelope implements RangeEvaluator.Slots {
  /** A side that must move out moves this share of the width further, so that it seldom does. */
  private static final double MARGIN = 0.1;

  private enum Verdict {
    UNKNOWN,
    RESOLVED,
    /** A larger box will not be resolved either, while the branches stay. */
    UNRESOLVED
  }

  private final Frame frame;
  private final Step step;
  private final boolean neutral;
  private final double[] lower;
  private final double[] upper;
  private Verdict verdict = Verdict.UNKNOWN;

  public Envelope(Frame frame, Past past) {
    this.frame = frame;
    step = past.step;
    neutral = past.neutral();
    lower = new double[step.states];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = frame.values[frame.equations.declarations().get(i).before()];
    }
    upper = lower.clone();
  }

  /** Learns of an instant. */
  public void restart() {
    verdict = Verdict.UNKNOWN;
  }

  /** Takes in the step in hand, and returns whether the box has to be {@link #judge}d anew. */
  public boolean grow() {
    double[][] c = step.coefficients;
    boolean grown = false;
    for (int i = 0; i < lower.length; i++) {
      double bulge = bulge(c, i);
      double low = (c[1][i] < 0 ? c[0][i] + c[1][i] : c[0][i]) - bulge;
      double high = (c[1][i] > 0 ? c[0][i] + c[1][i] : c[0][i]) + bulge;
      if (low < lower[i] || high > upper[i]) {
        double margin = MARGIN * (Math.max(high, upper[i]) - Math.min(low, lower[i]));
        // A positive quantity stays positive, or a quotient would seem to have a pole.
        lower[i] = low < lower[i] ? low - (low > 0 ? Math.min(margin, low / 2) : margin) : lower[i];
        upper[i] = high > upper[i] ? high + margin : upper[i];
        grown = true;
      }
    }
    return verdict == Verdict.UNKNOWN || (grown && verdict == Verdict.RESOLVED);
  }

  /** Returns how far a state's polynomial can leave its chord. */
  static double bulge(double[][] c, int i) {
    double high =
        Math.abs(c[4][i]) + Math.abs(c[5][i]) + (Math.abs(c[6][i]) + Math.abs(c[7][i])) / 4;
    return (Math.abs(c[2][i]) + Math.abs(c[3][i]) + high / 4) / 4;
  }

  public void judge(boolean resolved) {
    verdict = resolved ? Verdict.RESOLVED : Verdict.UNRESOLVED;
  }

  public boolean resolved() {
    return verdict == Verdict.RESOLVED;
  }

  @Override
  public void load(int slot, Range out) {
    Layout layout = frame.layout;
    int variable = slot < layout.beforeStart(0) ? frame.structure.variableOf(slot) : -1;
    boolean unboxed =
        variable >= layout.states()
            ? !frame.structure.isDiscrete(slot)
            : slot >= layout.supplied(0) && slot < layout.beforeStart(0);
    if (slot == layout.time() || unboxed || readsDerivative(slot)) {
      out.set(-Double.MAX_VALUE, Double.MAX_VALUE);
    } else if (variable >= 0 && variable < lower.length) {
      out.set(lower[variable], upper[variable]);
    } else {
      out.set(frame.values[slot]);
    }
  }

  private boolean readsDerivative(int slot) {
    return neutral && slot >= frame.layout.reading(0) && slot < frame.layout.beforeStart(0);
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(lower);
    transfer.numbers(upper);
    boolean resolved = transfer.flag(verdict == Verdict.RESOLVED);
    boolean unknown = transfer.flag(verdict == Verdict.UNKNOWN);
    verdict = resolved ? Verdict.RESOLVED : unknown ? Verdict.UNKNOWN : Verdict.UNRESOLVED;
  }
}
