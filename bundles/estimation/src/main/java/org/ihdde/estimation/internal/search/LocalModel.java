package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;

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
  public final SimpleMatrix magnitudes;

  /** The change of each unknown that alone moves the fit by one. Ranks are decided in these. */
  public final SimpleMatrix units;

  /** Orthonormal columns whose product with the reduced Jacobian is the full one. */
  public final SimpleMatrix basis;

  private final SimpleMatrix reduced;

  public LocalModel(Point point, Box box) {
    this.point = point;
    this.box = box;
    int size = box.size();
    magnitudes = box.magnitudes(point.values());
    SimpleMatrix lengths = Matrices.columnNorms(point.jacobian());
    SimpleMatrix effects = lengths.elementMult(magnitudes);
    double strongest = effects.elementMaxAbs();
    double noise = Math.max(1e-100, ROUNDING * Math.max(strongest, point.scatter() * 1e-3));
    SimpleMatrix factors =
        Matrices.vector(size, j -> effects.get(j) > noise ? 1 / lengths.get(j) : 0);
    units =
        Matrices.vector(
            size,
            j -> factors.get(j) > 0 ? factors.get(j) : magnitudes.get(j) / (strongest + noise));
    Svd svd = new Svd(Matrices.scaled(point.jacobian(), factors));
    basis = svd.left;
    reduced =
        Matrices.of(
            size,
            size,
            (i, j) ->
                factors.get(j) > 0 ? svd.values.get(i) * svd.right.get(j, i) * lengths.get(j) : 0);
  }

  /** Returns the linear problem with the highest rank that the accuracy supports. */
  public LinearProblem problem() {
    return problem(units, box.size());
  }

  /** Returns the linear problem with a limited rank, judged in the given units. */
  public LinearProblem problem(SimpleMatrix units, int rankLimit) {
    return new LinearProblem(
        reduced, point.constraintJacobian(), units, Math.max(1e-10, point.accuracy()), rankLimit);
  }

  /** Returns the problem whose sum also holds the squared relative changes, times a weight. */
  LinearProblem damped(double weight) {
    int size = box.size();
    SimpleMatrix data =
        reduced.concatRows(magnitudes.elementPower(-1).scale(Math.sqrt(weight)).diag());
    SimpleMatrix lengths = Matrices.columnNorms(data);
    return new LinearProblem(
        data, point.constraintJacobian(), lengths.elementPower(-1), 1e-10, size);
  }

  /** Returns the Gauss-Newton increment within the bounds. */
  SimpleMatrix increment(LinearProblem problem) {
    return solveWithinBounds(problem, reduce(point.residuals()));
  }

  /** Returns the least change of the fit that meets the linearized constraints. */
  SimpleMatrix correction() {
    double scatter = point.scatter();
    return solveWithinBounds(damped(scatter * scatter), new SimpleMatrix(2 * box.size(), 1));
  }

  private SimpleMatrix solveWithinBounds(LinearProblem problem, SimpleMatrix residuals) {
    return problem.solveWithin(
        residuals,
        point.violations(),
        box.lower().minus(point.values()),
        box.upper().minus(point.values()));
  }

  /** Returns a problem's inverse for the unknowns that an increment does not leave on a bound. */
  GeneralizedInverse inverse(LinearProblem problem, SimpleMatrix increment) {
    BitSet held = box.onBounds(point.values());
    for (int i = 0; i < increment.getNumRows(); i++) {
      held.set(i, held.get(i) && increment.get(i) == 0);
    }
    return problem.inverse(held);
  }

  /** Returns the directions in which a change by the unknowns' own size hardly moves the fit. */
  SimpleMatrix flatDirections() {
    SimpleMatrix root = problem(magnitudes, box.size()).inverse().root();
    int steep = 0;
    while (steep < root.getNumCols()
        && root.getColumn(steep).elementDiv(magnitudes).normF() * point.scatter() < FLAT) {
      steep++;
    }
    return problem(magnitudes, steep).inverse().kernel();
  }

  SimpleMatrix reduce(SimpleMatrix residuals) {
    return basis.transpose().mult(residuals);
  }

  /** Returns how far a step moves the residuals. */
  double effect(SimpleMatrix step) {
    return reduced.mult(step).normF();
  }

  /** Returns a step's length in standard deviations, or in the unknowns' sizes if that is more. */
  double size(SimpleMatrix step) {
    return Math.hypot(effect(step) / point.scatter(), step.elementDiv(magnitudes).normF());
  }

  /** Returns the effect below which a step is not worth taking, or lost in numerical errors. */
  double resolution() {
    return Math.max(NEGLIGIBLE * point.scatter(), point.errors().normF() / 10);
  }

  /** Returns how much each constraint changes with the relative unknowns; 1e-3 if not at all. */
  SimpleMatrix constraintSlopes() {
    SimpleMatrix scaled = Matrices.scaled(point.constraintJacobian(), magnitudes);
    return Matrices.vector(
        scaled.getNumRows(),
        i -> {
          double slope = scaled.getRow(i).normF();
          return slope > 0 ? slope : 1e-3;
        });
  }

  /** Returns for each constraint the relative change of the unknowns that would meet it. */
  SimpleMatrix infeasibilities() {
    SimpleMatrix slopes = constraintSlopes();
    return Matrices.vector(
        slopes.getNumRows(), i -> Math.abs(point.violations().get(i)) / slopes.get(i));
  }

  double infeasibility() {
    return infeasibilities().elementMaxAbs();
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
