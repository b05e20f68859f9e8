package org.ihdde.solver.internal.algebraic;

/**
 * Newton's method for one block, run to rounding level. A step is shortened until the next
 * correction is smaller than it (Deuflhard's natural monotonicity test), which does not depend on
 * the units of the equations.
 */
final class DampedNewton {
  /** How an iteration has ended. */
  enum Result {
    CONVERGED,
    /** The equations hold, but their Jacobian is singular there. */
    SINGULAR,
    FAILED
  }

  /** From above, each step takes only 1 off the argument of an exponential, which may be 700. */
  private static final int MOST_ITERATIONS = 1000;

  /** After a correction of this share, quadratic convergence leaves only rounding. */
  private static final double LAST_CORRECTION = 1e-10;

  /** A multiple root at zero is only ever approached, so this share of the guess counts as zero. */
  private static final double NOTHING = 1e-30;

  private static final double LEAST_DAMPING = 1e-20;

  /** An unknown is weighted as if it were at least this share of the largest. */
  private static final double LEAST_SCALE = 1e-6;

  /** Corrections below this share are taken whole; they may be lost among others' rounding. */
  private static final double SMALL_STEP = 1e-7;

  /**
   * Whether any evaluation since this was cleared has had finite residuals, and a regular matrix.
   */
  boolean sawValue;

  boolean sawRegular;

  private final BlockEquations equations;
  private final int[] slots;
  private final int n;
  private final double[] base;
  private final double[] floors;
  private final double[] weights;
  private final double[] step;
  private final double[] next;

  DampedNewton(BlockEquations equations) {
    this.equations = equations;
    slots = equations.slots;
    n = equations.unknowns;
    base = new double[n];
    floors = new double[n];
    weights = new double[n];
    step = new double[slots.length];
    next = new double[slots.length];
  }

  /**
   * Iterates from the unknowns in a frame.
   *
   * @param free whether the block's own switches follow their values, rather than being held
   */
  Result solve(double[] values, boolean free) {
    BlockJacobian jacobian = equations.jacobian(false);
    for (int i = 0; i < n; i++) {
      floors[i] = NOTHING * Math.abs(values[slots[i]]) + Double.MIN_NORMAL;
    }
    boolean finite = evaluate(values, free);
    for (int iteration = 0; finite && iteration < MOST_ITERATIONS; iteration++) {
      sawValue = true;
      boolean holds = holds(jacobian);
      if (!jacobian.decompose()) {
        return holds ? Result.SINGULAR : Result.FAILED;
      }
      sawRegular = true;
      correction(jacobian, step);
      boolean last = true;
      for (int i = 0; i < n; i++) {
        base[i] = values[slots[i]];
        last &= Math.abs(step[i]) <= LAST_CORRECTION * Math.abs(base[i]) + floors[i];
      }
      if (last || holds) {
        move(values, 1);
        equations.evaluateTerms(values);
        return Result.CONVERGED;
      }
      double length = weigh();
      for (double damping = 1; ; damping *= damping > 0.01 ? 0.5 : 0.1) {
        move(values, damping);
        finite = evaluate(values, free);
        if (finite) {
          correction(jacobian, next);
        }
        boolean shrinks = finite && norm(next) < (1 - damping / 4) * length;
        if (finite
            && damping == 1
            && (!shrinks || length <= SMALL_STEP)
            && equations.withinErrors(values)) {
          return Result.CONVERGED;
        }
        if (shrinks || (finite && length <= SMALL_STEP)) {
          break;
        }
        if (damping < LEAST_DAMPING) {
          return Result.FAILED;
        }
      }
    }
    return Result.FAILED;
  }

  private boolean evaluate(double[] values, boolean free) {
    if (free) {
      equations.followSwitches(values);
    } else {
      equations.evaluateTerms(values);
    }
    return equations.jacobian(false).evaluate(values, false);
  }

  private boolean holds(BlockJacobian jacobian) {
    for (int row = 0; row < n; row++) {
      if (Math.abs(jacobian.residuals[row]) > jacobian.roundings[row]) {
        return false;
      }
    }
    return true;
  }

  private void correction(BlockJacobian jacobian, double[] out) {
    for (int row = 0; row < out.length; row++) {
      out[row] = -jacobian.residuals[row];
    }
    jacobian.matrix.solve(out);
  }

  private void move(double[] values, double damping) {
    for (int i = 0; i < n; i++) {
      values[slots[i]] = base[i] + damping * step[i];
    }
  }

  /** Sets the weights, and returns the length of the step. */
  private double weigh() {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      weights[i] = Math.max(Math.abs(base[i]), Math.abs(step[i]));
      largest = Math.max(largest, weights[i]);
    }
    for (int i = 0; i < n; i++) {
      weights[i] = 1 / Math.max(weights[i], LEAST_SCALE * largest);
    }
    return norm(step);
  }

  private double norm(double[] correction) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += (correction[i] * weights[i]) * (correction[i] * weights[i]);
    }
    return Math.sqrt(sum);
  }
}
