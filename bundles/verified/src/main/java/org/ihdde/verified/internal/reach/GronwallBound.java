package org.ihdde.verified.internal.reach;

import java.util.Arrays;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.number.Up;

/** Bounds how much e' = A(t) e can amplify a vector within a step, for A in an interval matrix. */
final class GronwallBound {
  /** An exponential series that needs more terms belongs to a step that is far too long. */
  private static final int MOST_TERMS = 200;

  /** The series ends at a term below this share of its sum; twice that then bounds the tail. */
  private static final double SMALL = 0x1p-12;

  /** A sum is raised to this, since terms that are rounded up stop falling where they underflow. */
  private static final double TINY = 1e-300;

  private final Interval[][] jacobian;
  private final double step;

  GronwallBound(Interval[][] jacobian, double step) {
    this.jacobian = jacobian;
    this.step = step;
  }

  /**
   * Bounds |M δ| by component, for the transition matrix M between any two times of the step. A
   * negative diagonal entry only damps, so it counts as zero.
   */
  double[] amplify(double[] sizes) {
    return exponential(sizes, true);
  }

  /** Bounds the solution of e(t) = δ(t) + ∫ A e by component (Gronwall). */
  double[] amplifyDefect(double[] sizes) {
    return exponential(sizes, false);
  }

  /** Bounds the mean of ‖M‖ over the step by (e^Λh - 1) / Λh, with the logarithmic norm Λ. */
  double meanAmplification() {
    double norm = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < jacobian.length; i++) {
      double row = 0;
      for (int j = 0; j < jacobian.length; j++) {
        row = Up.add(row, i == j ? jacobian[i][j].upper() : jacobian[i][j].magnitude());
      }
      norm = Math.max(norm, row);
    }
    // The quotient rises with Λh, so Λh may be raised to where it does not cancel.
    double exponent = Math.max(Up.multiply(norm, step), -100);
    if (exponent > 100) {
      return Double.MAX_VALUE;
    }
    Interval x = Interval.of(Math.abs(exponent) < 1e-6 ? 1e-6 : exponent);
    Interval grown = IntervalArithmetic.INSTANCE.apply(Elementary.EXP, x);
    return grown.minus(Interval.ONE).times(x.reciprocal()).upper();
  }

  /**
   * Sums exp(h N) δ for a non-negative matrix N. If the term k is at most ε s, where s is the sum
   * before it, and h N s ≤ (k + 1) s / 2, then the terms from k on add up to at most 2 ε s.
   */
  private double[] exponential(double[] sizes, boolean damped) {
    double[][] scaled = new double[sizes.length][sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < sizes.length; j++) {
        Interval entry = jacobian[i][j];
        scaled[i][j] =
            Up.multiply(step, damped && i == j ? Math.max(entry.upper(), 0) : entry.magnitude());
      }
    }
    double[] sum = sizes.clone();
    double[] term = sizes;
    for (int k = 1; k <= MOST_TERMS; k++) {
      term = product(scaled, term, k);
      if (isWithin(term, sum, SMALL) && isWithin(product(scaled, sum, k + 1), sum, 0.5)) {
        Arrays.setAll(sum, i -> Up.multiply(sum[i], 1 + 2 * SMALL));
        return sum;
      }
      double[] latest = term;
      Arrays.setAll(sum, i -> latest[i] == 0 ? sum[i] : Math.max(Up.add(sum[i], latest[i]), TINY));
    }
    throw UnboundedException.overflow();
  }

  private static double[] product(double[][] matrix, double[] vector, int divisor) {
    double[] product = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        product[i] = Up.add(product[i], Up.multiply(matrix[i][j], vector[j]));
      }
      product[i] = Up.divide(product[i], divisor);
    }
    return product;
  }

  private static boolean isWithin(double[] vector, double[] bounds, double powerOfTwo) {
    for (int i = 0; i < vector.length; i++) {
      if (!(vector[i] / powerOfTwo <= bounds[i])) {
        return false;
      }
    }
    return true;
  }
}
