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

  /** A direction is flat if its standard deviation is this many times the unknowns' size. */
  private static final double FLAT = 100;

  /** An unknown is on a plateau if a factor of e moves the fit by less than this many scatters. */
  private static final double WEAK = 0.3;

  /** A singular value below this share of the largest counts as zero at any accuracy. */
  private static final double FINEST = 1e-10;

  /** Rounding errors in the sensitivities stay below this, relative to the largest. */
  private static final double ROUNDING = 1e-13;

  /** Without a limit, a logarithm of little effect would leap from bound to bound. */
  private static final double LONGEST_LOGARITHM = 2;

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
        reduced, point.constraintJacobian(), units, Math.max(FINEST, point.accuracy()), rankLimit);
  }

  /** Returns the problem whose sum also holds the squared relative changes, times a weight. */
  LinearProblem damped(double weight) {
    return damped(weight, new SimpleMatrix(0, box.size()));
  }

  private LinearProblem damped(double weight, SimpleMatrix moreRows) {
    int size = box.size();
    SimpleMatrix data =
        reduced.concatRows(magnitudes.elementPower(-1).scale(Math.sqrt(weight)).diag(), moreRows);
    SimpleMatrix lengths = Matrices.columnNorms(data);
    return new LinearProblem(
        data, point.constraintJacobian(), lengths.elementPower(-1), 1e-10, size);
  }

  /** Returns the Gauss-Newton increment within the bounds. */
  SimpleMatrix increment(LinearProblem problem) {
    return solveWithinBounds(problem, reduce(point.residuals()));
  }

  /** Returns the damped increment within the bounds, with more rows that should stay zero. */
  SimpleMatrix dampedIncrement(double weight, SimpleMatrix moreRows) {
    SimpleMatrix zeros = new SimpleMatrix(box.size() + moreRows.getNumRows(), 1);
    return solveWithinBounds(damped(weight, moreRows), reduce(point.residuals()).concatRows(zeros));
  }

  /** Returns the least change of the fit that meets the linearized constraints. */
  SimpleMatrix correction() {
    double scatter = point.scatter();
    return solveWithinBounds(damped(scatter * scatter), new SimpleMatrix(2 * box.size(), 1));
  }

  private SimpleMatrix solveWithinBounds(LinearProblem problem, SimpleMatrix residuals) {
    return problem.solveWithin(residuals, point.violations(), room(box.lower()), room(box.upper()));
  }

  /** Returns the steps to some bounds, or as far as a logarithm may go in one step. */
  private SimpleMatrix room(SimpleMatrix bounds) {
    return Matrices.vector(
        box.size(),
        i -> {
          double room = bounds.get(i) - point.values().get(i);
          return box.logarithms().get(i)
              ? Math.max(-LONGEST_LOGARITHM, Math.min(LONGEST_LOGARITHM, room))
              : room;
        });
  }

  /** Returns a problem's inverse for the unknowns that an increment does not leave on a bound. */
  GeneralizedInverse inverse(LinearProblem problem, SimpleMatrix increment) {
    BitSet held = box.onBounds(point.values());
    for (int i = 0; i < increment.getNumRows(); i++) {
      held.set(
          i,
          (held.get(i) && increment.get(i) == 0)
              || (box.logarithms().get(i) && Math.abs(increment.get(i)) == LONGEST_LOGARITHM));
    }
    return problem.inverse(held);
  }

  /** Returns the logarithms that have become too small or too large to matter. */
  BitSet onPlateaus() {
    BitSet weak = new BitSet();
    box.logarithms().stream().filter(this::hardlyMatters).forEach(weak::set);
    return weak;
  }

  /** Returns whether a change of an unknown by its own size goes unnoticed. */
  public boolean hardlyMatters(int i) {
    return point.jacobian().getColumn(i).normF() * magnitudes.get(i) < WEAK * point.scatter();
  }

  /**
   * Returns the other directions in which a change by the unknowns' own size hardly moves the fit.
   */
  SimpleMatrix flatDirections() {
    BitSet held = onPlateaus();
    SimpleMatrix root = finest(magnitudes, box.size()).inverse(held).root();
    int steep = 0;
    while (steep < root.getNumCols()
        && root.getColumn(steep).elementDiv(magnitudes).normF() * point.scatter() < FLAT) {
      steep++;
    }
    return finest(magnitudes, steep).inverse(held).kernel();
  }

  private LinearProblem finest(SimpleMatrix judged, int rankLimit) {
    return new LinearProblem(reduced, point.constraintJacobian(), judged, FINEST, rankLimit);
  }

  /** Returns whether some direction counts as free only because the derivatives are too rough. */
  public boolean rankInDoubt() {
    return finest(units, box.size()).inverse().rank() > problem().inverse().rank();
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
    return Math.max(box.negligible() * point.scatter(), point.errors().normF() / 10);
  }

  /** Returns the fall of the cost that is not worth a step. */
  double negligibleGain() {
    return Math.max(1e-7 * Math.pow(point.scatter(), 2), Math.pow(resolution(), 2) / 2);
  }

  /** Returns the damping that ends the drift of an unknown without effect. */
  double leastDamping() {
    return 1e-4 * Math.pow(point.scatter(), 2);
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
