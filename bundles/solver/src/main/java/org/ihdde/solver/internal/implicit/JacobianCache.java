package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.jacobian.Jacobian;
import org.ihdde.solver.internal.past.Step;

/**
 * Holds the Jacobian and the step size that all of a stepper's decompositions are made for. An
 * exact Jacobian costs less than a decomposition, so the two are always renewed together.
 */
final class JacobianCache {

  final Jacobian jacobian;

  private final Dynamics dynamics;
  private final Step step;
  private final boolean costly;
  private double size;
  private boolean usable;
  private long version;

  JacobianCache(Dynamics dynamics) {
    this.dynamics = dynamics;
    step = dynamics.past.step;
    jacobian = new Jacobian(dynamics);
    costly = step.states >= NewtonThresholds.MANY_STATES;
  }

  /** Makes it fit the step in hand, and returns whether it is new. */
  boolean update() {
    if (usable && Math.abs(size - step.size) <= NewtonThresholds.STEP_MISMATCH * size) {
      return false;
    }
    renew();
    return true;
  }

  /** Linearizes in the middle of the step's polynomial, which is nearest to all stages. */
  void renew() {
    evaluateAt(0.5);
    jacobian.scaleRows(step.size);
    dynamics.work.decompositions++;
    size = step.size;
    usable = true;
    version++;
  }

  /** Evaluates the Jacobian alone. Decompositions must not be used until it is renewed. */
  void evaluateAt(double theta) {
    double t = step.start + theta * step.size;
    step.statesAt(t, dynamics.frame.values);
    jacobian.evaluate(t);
  }

  /** Returns whether the stiffness has gone by the end of the step, which would hide errors. */
  boolean overstates(double[] weights) {
    double[][] c = step.coefficients;
    for (int i = 0; i < step.states; i++) {
      dynamics.frame.values[i] = c[0][i] + c[1][i];
    }
    return jacobian.overstates(step.end, step.size, weights);
  }

  /** Makes the next attempt linearize anew. */
  void discard() {
    usable = false;
  }

  /** Learns by what factor an iteration has converged. */
  void noteRate(double rate) {
    if (rate > (costly ? NewtonThresholds.LARGE_KEEPING_RATE : NewtonThresholds.KEEPING_RATE)) {
      discard();
    }
  }

  /** Returns a proposed step, or the last one if keeping its decompositions is worth more. */
  double steady(double proposal) {
    double growth = proposal / size;
    boolean slight = costly ? growth > 0.9 && growth < 2 : growth >= 1 && growth < 1.2;
    return slight && usable ? step.size : proposal;
  }

  /** Returns the step that decompositions are for. */
  double size() {
    return size;
  }

  /** Returns a number that changes whenever decompositions must be made anew. */
  long version() {
    return version;
  }

  void transfer(Transfer transfer) {
    size = transfer.number(size);
    usable = transfer.flag(usable);
    jacobian.transfer(transfer);
    if (transfer.isRestoring()) {
      version++;
    }
  }
}
