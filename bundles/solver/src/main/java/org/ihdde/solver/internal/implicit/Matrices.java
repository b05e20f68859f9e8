package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.internal.jacobian.LinearSystem;
import org.ihdde.solver.internal.past.Polynomials;

/** The little algebra that the coefficients of a scheme are computed with. */
final class Matrices {
  private Matrices() {}

  static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right[0].length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right[0].length; j++) {
        for (int k = 0; k < right.length; k++) {
          product[i][j] += left[i][k] * right[k][j];
        }
      }
    }
    return product;
  }

  static double[][] inverse(double[][] matrix) {
    int size = matrix.length;
    LinearSystem system = LinearSystem.dense(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        system.add(j, i, matrix[i][j], 0);
      }
    }
    if (!system.decompose()) {
      throw new IllegalArgumentException("the matrix is singular");
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      inverse[i][i] = 1;
      system.solve(inverse[i], inverse[i]);
    }
    return inverse;
  }

  /** Returns for each point the values, or slopes, of the polynomials' terms 1 to degree. */
  static double[][] basis(double[] points, int degree, boolean slope) {
    double[][] rows = new double[points.length][degree];
    double[] all = new double[Polynomials.TERMS];
    for (int i = 0; i < points.length; i++) {
      Polynomials.basis(points[i], slope, all);
      System.arraycopy(all, 1, rows[i], 0, degree);
    }
    return rows;
  }
}
