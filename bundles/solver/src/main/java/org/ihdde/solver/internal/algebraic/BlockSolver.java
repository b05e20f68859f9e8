package org.ihdde.solver.internal.algebraic;

import java.util.Arrays;
import org.ihdde.solver.internal.algebraic.DampedNewton.Result;
import org.ihdde.solver.internal.past.Courses;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of one block for a frame.
 *
 * <p>The branches are held, so that the solution is smooth through a step. Where that has no root,
 * as {@code q * abs(q) == p} has none once p has changed sign, the block's own switches follow
 * their values instead. If Newton's method still fails, it starts again ever further from the
 * guess.
 */
final class BlockSolver {
  /** Why a block has no values. */
  enum Fault {
    /** The equations are not finite wherever they were tried. */
    NO_VALUE,
    /** They hold for other values nearby too, or do not depend on the unknowns. */
    UNDETERMINED,
    NO_ROOT
  }

  /** How far from the guess the restarts lie, as multiples of its size. */
  private static final double[] RESTARTS = {1e-3, 0.03, 0.3, 1.1, 3.3, 12, 100, 1e4, 1e8};

  final BlockEquations equations;

  private final Supply supply;
  private final Courses courses;
  private final int time;
  private final DampedNewton newton;
  private final int n;
  private final double[] guess;
  private final double[] root;
  private final double[] column;

  /**
   * The branches of its own switches that the frame holds, and that the last root was found with.
   */
  private final double[] held;

  private final double[] taken;

  BlockSolver(BlockEquations equations, Supply supply, Courses courses, int time) {
    this.equations = equations;
    this.supply = supply;
    this.courses = courses;
    this.time = time;
    newton = new DampedNewton(equations);
    n = equations.unknowns;
    guess = new double[n];
    root = new double[n];
    column = new double[equations.slots.length];
    held = new double[equations.branches.length];
    taken = new double[held.length];
  }

  /** Writes the guesses, and the terms that follow from them. */
  void guess(double[] values) {
    readBranches(values, held);
    readBranches(values, taken);
    for (int i = 0; i < n; i++) {
      guess[i] = courses.guess(equations.block.unknowns().get(i), values[time]);
    }
    put(values, guess);
    equations.evaluateAllTerms(values);
  }

  /** Writes the values, and returns null; or writes NaN, and returns why. */
  @Nullable Fault solve(double[] values) {
    guess(values);
    if (n == 0) {
      return null;
    }
    newton.sawValue = false;
    newton.sawRegular = false;
    Result result = search(values);
    boolean determined =
        result == Result.CONVERGED || (result == Result.SINGULAR && isIsolated(values));
    readBranches(values, taken);
    writeBranches(values, held);
    if (determined) {
      writeScales(values);
      return null;
    }
    for (int slot : equations.slots) {
      values[slot] = Double.NaN;
    }
    if (!newton.sawValue) {
      return Fault.NO_VALUE;
    }
    return result == Result.SINGULAR || !newton.sawRegular ? Fault.UNDETERMINED : Fault.NO_ROOT;
  }

  private Result search(double[] values) {
    boolean switched = held.length > 0;
    Result result = newton.solve(values, false);
    if (switched && (result != Result.CONVERGED || equations.anyAstray(values, false))) {
      result = freeSwitches(values, result);
    }
    for (int k = 0; k < 2 * RESTARTS.length && result == Result.FAILED; k++) {
      displace(values, guess, (k % 2 == 0 ? 1 : -1) * RESTARTS[k / 2]);
      result = newton.solve(values, switched);
    }
    return result;
  }

  /** Beside a root of the held branches that lies off them, there may be one that lies on them. */
  private Result freeSwitches(double[] values, Result withHeld) {
    get(values, root);
    put(values, guess);
    Result result = newton.solve(values, true);
    readBranches(values, taken);
    if (result != Result.FAILED && (withHeld != Result.CONVERGED || Arrays.equals(taken, held))) {
      return result;
    }
    writeBranches(values, held);
    put(values, root);
    equations.evaluateTerms(values);
    return withHeld;
  }

  /**
   * Returns whether an iteration from nearby comes back to a singular root, as that of z^3 does.
   */
  private boolean isIsolated(double[] values) {
    get(values, root);
    readBranches(values, taken);
    displace(values, root, RESTARTS[0]);
    boolean isolated = newton.solve(values, held.length > 0) != Result.FAILED;
    for (int i = 0; i < n; i++) {
      isolated &=
          Math.abs(values[equations.slots[i]] - root[i]) <= 0.1 * RESTARTS[0] * size(root[i]);
    }
    writeBranches(values, taken);
    put(values, root);
    equations.evaluateTerms(values);
    return isolated;
  }

  private void displace(double[] values, double[] from, double share) {
    for (int i = 0; i < n; i++) {
      values[equations.slots[i]] = from[i] + share * irregular(i) * size(from[i]);
    }
  }

  private static double size(double value) {
    return value == 0 ? 1 : Math.abs(value);
  }

  /** Returns factors between 1 and 2 that no symmetry of the equations cancels. */
  private static double irregular(int i) {
    return 1 + i * 0.6180339887 % 1;
  }

  /** Writes how far an error of the residuals moves each unknown, for the bounds from formulas. */
  private void writeScales(double[] values) {
    BlockMatrix matrix = equations.jacobian(false).matrix;
    boolean regular = equations.jacobian(false).decompose();
    for (int row = 0; row < column.length; row++) {
      column[row] = row < n && regular ? irregular(row) / matrix.rowScales[row] : 0;
    }
    if (regular) {
      matrix.solve(column);
    }
    for (int i = 0; i < n; i++) {
      values[equations.block.rowScales() + i] = regular ? matrix.rowScales[i] : 1;
      values[supply.algebraics().get(equations.block.unknowns().get(i)).scale()] =
          regular ? Math.abs(column[i]) : Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Writes the derivatives of the values that have just been found, as {@link BlockJacobian} does.
   */
  void writeDerivatives(double[] values, boolean byConstants, double[] out, int at) {
    BlockJacobian jacobian = equations.jacobian(byConstants);
    writeBranches(values, taken);
    jacobian.evaluate(values, true);
    writeBranches(values, held);
    jacobian.writeDerivatives(out, at);
  }

  private void put(double[] values, double[] unknowns) {
    for (int i = 0; i < n; i++) {
      values[equations.slots[i]] = unknowns[i];
    }
  }

  private void get(double[] values, double[] unknowns) {
    for (int i = 0; i < n; i++) {
      unknowns[i] = values[equations.slots[i]];
    }
  }

  private void readBranches(double[] values, double[] branches) {
    for (int k = 0; k < branches.length; k++) {
      branches[k] = values[equations.branches[k]];
    }
  }

  private void writeBranches(double[] values, double[] branches) {
    for (int k = 0; k < branches.length; k++) {
      values[equations.branches[k]] = branches[k];
    }
  }
}
