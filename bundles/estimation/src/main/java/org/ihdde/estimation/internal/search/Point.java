package org.ihdde.estimation.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Vectors;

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
@SuppressWarnings("ArrayRecordComponent")
public record Point(
    double[] values,
    double[] residuals,
    DMatrixRMaj jacobian,
    double[] violations,
    DMatrixRMaj constraintJacobian,
    double[] errors,
    double accuracy,
    List<String> kinks) {

  /** Seven medians of the sizes of Gaussian numbers are 4.7 standard deviations. */
  private static final double OUTLYING = 7;

  /** Returns half the sum of squares. */
  public double cost() {
    return Vectors.dot(residuals, residuals) / 2;
  }

  /** Returns the point with each residual multiplied by its factor. */
  public Point reweighted(double[] factors) {
    return new Point(
        values,
        Vectors.of(factors.length, i -> factors[i] * residuals[i]),
        Matrices.of(factors.length, values.length, (i, j) -> factors[i] * jacobian.get(i, j)),
        violations,
        constraintJacobian,
        Vectors.of(factors.length, i -> factors[i] * errors[i]),
        accuracy,
        kinks);
  }

  /** Returns how far the {@link #cost} may be off. */
  double costError() {
    return Vectors.norm(
        Vectors.of(errors.length, i -> errors[i] * (Math.abs(residuals[i]) + errors[i])));
  }

  /** Returns whether the cost exceeds another by more than statistics or numerics can tell. */
  boolean above(double cost) {
    return cost() > cost + 1e-3 * Math.pow(scatter(), 2) + 10 * costError();
  }

  /** Returns the residuals that are far larger than the median of all makes likely. */
  public BitSet outliers() {
    double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
    double limit = OUTLYING * sizes[sizes.length / 2];
    BitSet outliers = new BitSet();
    for (int i = 0; i < sizes.length; i++) {
      outliers.set(i, Math.abs(residuals[i]) > limit + 1000 * errors[i]);
    }
    return outliers;
  }

  /** Returns the residuals that the derivatives predict after a step. */
  double[] expected(double[] step) {
    return Vectors.plus(residuals, 1, Vectors.times(jacobian, step));
  }

  /** Returns the typical size of a residual, the unit in which changes of the fit are judged. */
  public double scatter() {
    return Math.max(Vectors.norm(residuals), Vectors.norm(errors)) / Math.sqrt(residuals.length);
  }

  /** Returns the part of the change in the residuals up to another point that is not linear. */
  double[] surprise(Point other) {
    return surprise(other, residuals, other.residuals, jacobian);
  }

  /** Returns the same for the constraints. */
  double[] constraintSurprise(Point other) {
    return surprise(other, violations, other.violations, constraintJacobian);
  }

  private double[] surprise(Point other, double[] here, double[] there, DMatrixRMaj derivatives) {
    double[] expected = Vectors.times(derivatives, Vectors.minus(other.values, values));
    return Vectors.of(here.length, i -> there[i] - here[i] - expected[i]);
  }
}
