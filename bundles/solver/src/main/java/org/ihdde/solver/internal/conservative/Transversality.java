package org.ihdde.solver.internal.conservative;

import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;

/**
 * Checks that both right-hand sides lead across each surface that the solution crosses. The order
 * of the transition scheme rests on that (Hirani, Wan and Wojtalewicz, condition 1.2).
 */
final class Transversality {
  /** A rate below this share of the recent ones is zero, as far as a double root can tell. */
  private static final double TANGENT = 1e-6;

  /** The share of a rate that is remembered from step to step. */
  private static final double FADING = 0.98;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;
  private final int firstBranch;
  private final double[] branches;
  private final double[] recentRates;
  private final double[] rates;
  private final double[] slotRates;
  private final double[] slopes;

  Transversality(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    step = dynamics.past.step;
    firstBranch = frame.layout.branch(0);
    branches = new double[frame.layout.switches()];
    recentRates = new double[branches.length];
    rates = new double[branches.length];
    slotRates = new double[frame.layout.beforeStart(0)];
    slopes = dynamics.newSlopes();
  }

  /**
   * Examines the start of the step in hand.
   *
   * @param continuous whether the solution has come here without a jump
   */
  void examine(boolean continuous) {
    if (dynamics.sliding.active()) {
      throw failure(dynamics.sliding.all().get(0).leader(), "both sides push onto a surface");
    }
    if (branches.length == 0) {
      return;
    }
    System.arraycopy(step.coefficients[0], 0, frame.values, 0, step.states);
    for (int k = 0; continuous && k < branches.length; k++) {
      double branch = frame.values[firstBranch + k];
      boolean rested = branches[k] == 0 && !frame.equations.switches().get(k).whole();
      if (branch != branches[k] && !rested && matters(k)) {
        if (tangent(k, branches[k]) || tangent(k, branch)) {
          throw failure(k, "the solution meets a surface tangentially");
        }
      }
    }
    measure(step.slope);
    for (int k = 0; k < branches.length; k++) {
      branches[k] = frame.values[firstBranch + k];
      recentRates[k] = Math.max(Math.abs(rates[k]), FADING * recentRates[k]);
    }
  }

  private boolean matters(int k) {
    return frame.structure.drives(firstBranch + k)
        && !frame.equations.switches().get(k).affineInTime();
  }

  private boolean tangent(int k, double branch) {
    double held = frame.values[firstBranch + k];
    frame.values[firstBranch + k] = branch;
    dynamics.evaluate(step.start, slopes);
    double value = measure(slopes).results[k];
    frame.values[firstBranch + k] = held;
    double distance = value - frame.equations.switches().get(k).nearestLevel(value);
    double least = TANGENT * recentRates[k];
    return Math.abs(rates[k]) < least && Math.abs(distance) < least * step.size;
  }

  private Gradient measure(double[] derivatives) {
    dynamics.past.read(step.start, dynamics.past.driving);
    dynamics.slotRates(step.start, derivatives, slotRates);
    Gradient gradient = dynamics.switchingGradient();
    gradient.along(slotRates, rates, 0);
    return gradient;
  }

  private SolverException failure(int k, String cause) {
    return new SolverException(
        Reason.UNSUITABLE_METHOD,
        step.start,
        cause + ", and the method `conservative` needs every crossing to be transversal",
        frame.equations.switches().get(k).origin());
  }

  void transfer(Transfer transfer) {
    transfer.numbers(branches);
    transfer.numbers(recentRates);
  }
}
