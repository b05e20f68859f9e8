package org.ihdde.solver.internal.field;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Kernel;

/**
 * Filippov's motion along a surface that both sides push onto: the mixture of the two right-hand
 * sides that keeps the switching function constant.
 */
public final class Sliding {
  private static final double[] UNUSED = {};

  private final Dynamics dynamics;
  private double[] below = UNUSED;
  private double[] above = UNUSED;
  private double[] slotRates = UNUSED;
  private double[] switchRates = UNUSED;

  private int surface = -1;
  private double level;
  private double rateBelow;
  private double rateAbove;

  Sliding(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  public boolean active() {
    return surface >= 0;
  }

  /** Returns the switch that is slid along, or -1. */
  public int surface() {
    return surface;
  }

  /** Starts to slide where a switching function has the given value. */
  public void enter(int surface, double level) {
    this.surface = surface;
    this.level = level;
    if (slotRates == UNUSED) {
      below = dynamics.newSlopes();
      above = dynamics.newSlopes();
      slotRates = new double[dynamics.frame.layout.size()];
      switchRates = new double[dynamics.frame.layout.switches()];
    }
  }

  public void leave() {
    surface = -1;
  }

  /** Puts the branch below (-1), on (0) or above (1) the surface into the frame. */
  public void takeSide(int side) {
    Frame frame = dynamics.frame;
    boolean whole = frame.equations.switches().get(surface).whole();
    frame.values[frame.layout.branch(surface)] = whole ? level + Math.min(side, 0) : side;
  }

  /** Returns how fast one side drove the switching function in the last evaluation. */
  public double rate(int side) {
    return side < 0 ? rateBelow : rateAbove;
  }

  /** Returns the mixture of two values, as of the last evaluation. */
  public double mix(double valueBelow, double valueAbove) {
    // In this form a state that is the switching function itself gets a derivative of exactly 0.
    return valueBelow == valueAbove
        ? valueBelow
        : (rateBelow * valueAbove - rateAbove * valueBelow) / (rateBelow - rateAbove);
  }

  /** Writes the mixed derivatives at a time, for the states in the frame. */
  public void blend(double t, double[] out) {
    rateBelow = push(t, -1, below);
    rateAbove = push(t, 1, above);
    takeSide(0);
    for (int i = 0; i < dynamics.frame.layout.states(); i++) {
      out[i] = mix(below[i], above[i]);
    }
  }

  private double push(double t, int side, double[] slopes) {
    takeSide(side);
    dynamics.past.read(t, dynamics.past.cursors);
    Kernel derivatives = dynamics.frame.equations.derivatives();
    derivatives.evaluate(dynamics.frame.values, slopes);
    dynamics.slotRates(t, slopes, slotRates);
    dynamics.switchingGradient().along(slotRates, switchRates, 0);
    return switchRates[surface];
  }

  public void transfer(Transfer transfer) {
    surface = transfer.index(surface);
    level = transfer.number(level);
    if (active()) {
      enter(surface, level);
    }
  }
}
