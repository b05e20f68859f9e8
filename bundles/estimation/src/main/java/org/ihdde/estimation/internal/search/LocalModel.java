package org.ihdde.estimation.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;
import org.ihdde.estimation.internal.linear.Vectors;

/**
 * The objective linearized at a point. Its Jacobian is reduced to a square matrix once, so that
 * further decompositions cost the same however many measurements there are.
 */
public final class LocalModel {
  /** A change of the fit by this share of a standard deviation is not worth a step. */
  static final double NEGLIGIBLE = 1e-4;

  /** A direction is flat if its standard deviation is this many times the unknowns' size. */
  private static final double FLAT = 100;

  /** Rounding errors in the sensitivities stay below this, relative to the largest. */
  private static final double ROUNDING = 1e-13;

  public final Point point;
  public final Box box;

  /** The sizes that changes of the unknowns are relative to. */
  public final double[] magnitudes;

  /** The change of each unknown that alone moves the fit by one. Ranks are decided in these. */
  public final double[] units;

  /** Orthonormal columns whose product with the reduced Jacobian is the full one. */
  public final DMatrixRMaj basis;

  private final DMatrixRMaj reduced;

  public LocalModel(Point point, Box box) {
    this.point = point;
    this.box = box;
    int size = box.size();
    magnitudes = box.magnitudes(point.values());
    double[] lengths = Matrices.columnNorms(point.jacobian());
    double[] effects = Vectors.of(size, j -> lengths[j] * magnitudes[j]);
    double strongest = effects[Vectors.largest(effects)];
    double noise = Math.max(1e-100, ROUNDING * Math.max(strongest, point.scatter() * 1e-3));
    double[] factors = Vectors.of(size, j -> effects[j] > noise ? 1 / lengths[j] : 0);
    units =
        Vectors.of(size, j -> factors[j] > 0 ? factors[j] : magnitudes[j] / (strongest + noise));
    Svd svd = new Svd(Matrices.scaled(point.jacobian(), factors));
    basis = svd.left;
    reduced =
        Matrices.of(
            size,
            size,
            (i, j) -> factors[j] > 0 ? svd.values[i] * svd.right.get(j, i) * lengths[j] : 0);
  }

  /** Returns the linear problem with the highest rank that the accuracy supports. */
  public LinearProblem problem() {
    return problem(units, box.size());
  }

  /** Returns the linear problem with a limited rank, judged in the given units. */
  public LinearProblem problem(double[] units, int rankLimit) {
    return new LinearProblem(
        reduced, point.constraintJacobian(), units, Math.max(1e-10, point.accuracy()), rankLimit);
  }

  /** Returns the problem whose sum also holds the squared relative changes, times a weight. */
  LinearProblem damped(double weight) {
    int size = box.size();
    double[] diagonal = Vectors.of(size, j -> Math.sqrt(weight) / magnitudes[j]);
    DMatrixRMaj data =
        Matrices.of(
            2 * size,
            size,
            (i, j) -> i < size ? reduced.get(i, j) : i - size == j ? diagonal[j] : 0);
    double[] lengths = Matrices.columnNorms(data);
    return new LinearProblem(
        data, point.constraintJacobian(), Vectors.of(size, j -> 1 / lengths[j]), 1e-10, size);
  }

  /** Returns the Gauss-Newton increment within the bounds. */
  double[] increment(LinearProblem problem) {
    return solveWithinBounds(problem, reduce(point.residuals()));
  }

  /** Returns the least change of the fit that meets the linearized constraints. */
  double[] correction() {
    double scatter = point.scatter();
    return solveWithinBounds(damped(scatter * scatter), new double[2 * box.size()]);
  }

  private double[] solveWithinBounds(LinearProblem problem, double[] residuals) {
    return problem.solveWithin(
        residuals,
        point.violations(),
        Vectors.minus(box.lower(), point.values()),
        Vectors.minus(box.upper(), point.values()));
  }

  /** Returns a problem's inverse for the unknowns that an increment does not leave on a bound. */
  GeneralizedInverse inverse(LinearProblem problem, double[] increment) {
    BitSet held = box.onBounds(point.values());
    for (int i = 0; i < increment.length; i++) {
      held.set(i, held.get(i) && increment[i] == 0);
    }
    return problem.inverse(held);
  }

  /** Returns the directions in which a change by the unknowns' own size hardly moves the fit. */
  DMatrixRMaj flatDirections() {
    DMatrixRMaj root = problem(magnitudes, box.size()).inverse().root();
    int steep = 0;
    while (steep < root.numCols
        && Vectors.norm(Vectors.column(root, steep), magnitudes) * point.scatter() < FLAT) {
      steep++;
    }
    return problem(magnitudes, steep).inverse().kernel();
  }

  double[] reduce(double[] residuals) {
    return Vectors.transposedTimes(basis, residuals);
  }

  /** Returns how far a step moves the residuals. */
  double effect(double[] step) {
    return Vectors.norm(Vectors.times(reduced, step));
  }

  /** Returns a step's length in standard deviations, or in the unknowns' sizes if that is more. */
  double size(double[] step) {
    return Math.hypot(effect(step) / point.scatter(), Vectors.norm(step, magnitudes));
  }

  /** Returns the effect below which a step is not worth taking, or lost in numerical errors. */
  double resolution() {
    return Math.max(NEGLIGIBLE * point.scatter(), Vectors.norm(point.errors()) / 10);
  }

  /** Returns how much each constraint changes with the relative unknowns; 1e-3 if not at all. */
  double[] constraintSlopes() {
    DMatrixRMaj scaled = Matrices.scaled(point.constraintJacobian(), magnitudes);
    return Vectors.of(
        scaled.numRows,
        i -> {
          double slope = Vectors.norm(Vectors.row(scaled, i));
          return slope > 0 ? slope : 1e-3;
        });
  }

  /** Returns for each constraint the relative change of the unknowns that would meet it. */
  double[] infeasibilities() {
    double[] slopes = constraintSlopes();
    return Vectors.of(slopes.length, i -> Math.abs(point.violations()[i]) / slopes[i]);
  }

  double infeasibility() {
    return Arrays.stream(infeasibilities()).max().orElse(0);
  }

  /** Returns whether the constraints hold as well as they can be computed. */
  boolean feasible() {
    return infeasibility() <= Math.max(1e-10, 1e-3 * point.accuracy());
  }

  /** Returns whether what is left of the violations can be put down to numerical errors. */
  public boolean roughlyFeasible() {
    return infeasibility() <= Math.max(1e-9, point.accuracy());
  }
}
