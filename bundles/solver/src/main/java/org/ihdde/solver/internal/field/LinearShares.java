package org.ihdde.solver.internal.field;

/**
 * The derivatives as {@code base + Σ share[s] changes[s]}, and the linear system for the shares
 * that keep each surface's function constant.
 */
final class LinearShares {
  /** A pivot that elimination leaves this small marks surfaces that depend on each other. */
  private static final double SINGULAR = 1e-10;

  final double[] base;
  final double[][] changes;

  /** The rate of each function with all shares zero. */
  final double[] baseRates;

  /** The rate of each function by each share; after {@link #solve} its factors L and U. */
  final double[][] matrix;

  /** The diagonal of that matrix. */
  final double[] gaps;

  final double[] shares;

  LinearShares(int room, double[] base, int states) {
    this.base = base;
    changes = new double[room][states];
    baseRates = new double[room];
    matrix = new double[room][room];
    gaps = new double[room];
    shares = new double[room];
  }

  /** Finds the first {@code count} shares, and returns whether the system is regular. */
  boolean solve(int count) {
    for (int s = 0; s < count; s++) {
      gaps[s] = matrix[s][s];
    }
    // Attracting surfaces need no pivoting, and independent ones cost next to nothing.
    boolean regular = true;
    for (int s = 0; s < count; s++) {
      if (Math.abs(matrix[s][s]) < SINGULAR * Math.abs(gaps[s])) {
        regular = false;
        matrix[s][s] = 0;
      }
      for (int row = s + 1; row < count; row++) {
        if (matrix[row][s] != 0) {
          matrix[row][s] = matrix[s][s] == 0 ? 0 : matrix[row][s] / matrix[s][s];
          for (int column = s + 1; column < count; column++) {
            matrix[row][column] -= matrix[row][s] * matrix[s][column];
          }
        }
      }
    }
    System.arraycopy(baseRates, 0, shares, 0, count);
    cancel(shares, count);
    for (int s = 0; s < count; s++) {
      shares[s] = gaps[s] == 0 ? 0.5 : shares[s];
    }
    return regular;
  }

  /** Replaces rates of the functions by the changes of the shares that cancel them. */
  void cancel(double[] rates, int count) {
    for (int row = 0; row < count; row++) {
      rates[row] = -rates[row];
      for (int column = 0; column < row; column++) {
        rates[row] -= matrix[row][column] * rates[column];
      }
    }
    for (int row = count - 1; row >= 0; row--) {
      for (int column = row + 1; column < count; column++) {
        rates[row] -= matrix[row][column] * rates[column];
      }
      rates[row] = matrix[row][row] == 0 ? 0 : rates[row] / matrix[row][row];
    }
  }

  /** Returns a state's mixed derivative. */
  double slope(int state, int count) {
    double slope = base[state];
    double size = Math.abs(slope);
    for (int s = 0; s < count; s++) {
      double term = changes[s][state] == 0 ? 0 : shares[s] * changes[s][state];
      slope += term;
      size += Math.abs(term);
    }
    return Mixture.cleaned(slope, size);
  }
}
