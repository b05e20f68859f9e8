package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * An {@link Objective} at one place.
 *
 * <p>Where the standard deviations s depend on the unknowns, the point is <i>scored</i>: below the
 * row of each residual r comes a second block with (1 - r^2) / sqrt(2), and sqrt(2) d log(s) in the
 * Jacobian J. Then J' times the rows is the gradient of the cost, and J' J is Fisher's information.
 *
 * @param values the unknowns
 * @param residuals the fitted minus the measured values, in standard deviations
 * @param jacobian their derivatives
 * @param violations the values of the constraints, which should be zero
 * @param constraintJacobian their derivatives
 * @param errors how far each residual may be off because it is computed numerically
 * @param measurements how many there are
 * @param offset what the cost has beyond the squares: the sum of the log(s) that can change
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
    int measurements,
    double offset,
    double accuracy,
    List<String> kinks) {

  /** Seven medians of the sizes of Gaussian numbers are 4.7 standard deviations. */
  private static final double OUTLYING = 7;

  /** Returns minus the log-likelihood, but for a constant. */
  public double cost() {
    SimpleMatrix misfits = misfits();
    return misfits.dot(misfits) / 2 + offset;
  }

  SimpleMatrix gradient() {
    return jacobian.transpose().mult(residuals);
  }

  /** Returns the cost that the derivatives predict after a step. */
  double expectedCost(SimpleMatrix step) {
    SimpleMatrix change = jacobian.mult(step);
    return cost() + change.dot(residuals) + change.dot(change) / 2;
  }

  public boolean scored() {
    return residuals.getNumRows() > measurements;
  }

  /** Returns the residuals of the measurements alone. */
  public SimpleMatrix misfits() {
    return scored() ? residuals.rows(0, measurements) : residuals;
  }

  /** Returns the point with the rows of each measurement multiplied by its factor. */
  public Point reweighted(SimpleMatrix factors) {
    SimpleMatrix all = scored() ? factors.concatRows(factors) : factors;
    return new Point(
        values,
        all.elementMult(residuals),
        Matrices.of(
            all.getNumRows(), values.getNumRows(), (i, j) -> all.get(i) * jacobian.get(i, j)),
        violations,
        constraintJacobian,
        all.elementMult(errors),
        measurements,
        offset,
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
    double[] sizes = Matrices.entries(misfits()).map(Math::abs).sorted().toArray();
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
    return Math.max(misfits().normF(), errors.normF()) / Math.sqrt(measurements);
  }

  /** Returns the part of the change in the residuals up to another point that is not linear. */
  public SimpleMatrix surprise(Point other) {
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
