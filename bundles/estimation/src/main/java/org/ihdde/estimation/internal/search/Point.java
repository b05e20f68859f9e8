package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * An {@link Objective} at one place.
 *
 * @param values the unknowns
 * @param residuals the fitted minus the measured values, in standard deviations
 * @param jacobian their derivatives
 * @param violations the values of the constraints, which should be zero
 * @param constraintJacobian their derivatives
 * @param errors how far each residual may be off because it is computed numerically
 * @param accuracy the relative accuracy of the derivatives
 * @param kinks a sentence for each place where the derivatives are one-sided
 */
public record Point(
    SimpleMatrix values,
    SimpleMatrix residuals,
    SimpleMatrix jacobian,
    SimpleMatrix violations,
    SimpleMatrix constraintJacobian,
    SimpleMatrix errors,
    double accuracy,
    List<String> kinks) {

  /** Seven medians of the sizes of Gaussian numbers are 4.7 standard deviations. */
  private static final double OUTLYING = 7;

  /** Returns half the sum of squares. */
  public double cost() {
    return residuals.dot(residuals) / 2;
  }

  /** Returns the point with each residual multiplied by its factor. */
  public Point reweighted(SimpleMatrix factors) {
    return new Point(
        values,
        factors.elementMult(residuals),
        Matrices.of(
            factors.getNumRows(),
            values.getNumRows(),
            (i, j) -> factors.get(i) * jacobian.get(i, j)),
        violations,
        constraintJacobian,
        factors.elementMult(errors),
        accuracy,
        kinks);
  }

  /** Returns how far the {@link #cost} may be off. */
  double costError() {
    return Matrices.vector(
            errors.getNumRows(), i -> errors.get(i) * (Math.abs(residuals.get(i)) + errors.get(i)))
        .normF();
  }

  /** Returns whether the cost exceeds another by more than statistics or numerics can tell. */
  boolean above(double cost) {
    return cost() > cost + 1e-3 * Math.pow(scatter(), 2) + 10 * costError();
  }

  /** Returns the residuals that are far larger than the median of all makes likely. */
  public BitSet outliers() {
    double[] sizes = Matrices.entries(residuals).map(Math::abs).sorted().toArray();
    double limit = OUTLYING * sizes[sizes.length / 2];
    BitSet outliers = new BitSet();
    for (int i = 0; i < sizes.length; i++) {
      outliers.set(i, Math.abs(residuals.get(i)) > limit + 1000 * errors.get(i));
    }
    return outliers;
  }

  /** Returns the residuals that the derivatives predict after a step. */
  SimpleMatrix expected(SimpleMatrix step) {
    return residuals.plus(jacobian.mult(step));
  }

  /** Returns the typical size of a residual, the unit in which changes of the fit are judged. */
  public double scatter() {
    return Math.max(residuals.normF(), errors.normF()) / Math.sqrt(residuals.getNumRows());
  }

  /** Returns the part of the change in the residuals up to another point that is not linear. */
  SimpleMatrix surprise(Point other) {
    return surprise(other, residuals, other.residuals, jacobian);
  }

  /** Returns the same for the constraints. */
  SimpleMatrix constraintSurprise(Point other) {
    return surprise(other, violations, other.violations, constraintJacobian);
  }

  private SimpleMatrix surprise(
      Point other, SimpleMatrix here, SimpleMatrix there, SimpleMatrix derivatives) {
    return there.minus(here).minus(derivatives.mult(other.values.minus(values)));
  }
}
