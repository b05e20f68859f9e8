package org.ihdde.solver.internal.jacobian;

/**
 * A square matrix that is filled, decomposed and solved with, over and over in the same storage.
 */
public interface LinearSystem {
  /** Returns a real system without structure. */
  static LinearSystem dense(int size) {
    return new DenseSystem(size);
  }

  /** Sets all entries to zero. */
  void clear();

  /** Adds to an entry. A real system ignores the imaginary part. */
  void add(int row, int column, double real, double imaginary);

  /** Decomposes the matrix, and returns false if it is singular. */
  boolean decompose();

  /** Replaces a right-hand side by the solution. A real system ignores the imaginary parts. */
  void solve(double[] real, double[] imaginary);
}
