package org.ihdde.estimation.internal.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Builds matrices. Any of them may lack rows or columns, as when there is no constraint. */
public final class Matrices {
  private Matrices() {}

  /** An entry as a function of its place. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  public static DMatrixRMaj of(int rows, int columns, Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.unsafe_set(i, j, entries.at(i, j));
      }
    }
    return matrix;
  }

  public static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
    if (a.getNumElements() > 0 && b.getNumElements() > 0) {
      CommonOps_DDRM.mult(a, b, product);
    }
    return product;
  }

  /** Returns the columns from {@code first} up to, but without, {@code end}. */
  public static DMatrixRMaj columns(DMatrixRMaj matrix, int first, int end) {
    return of(matrix.numRows, end - first, (i, j) -> matrix.unsafe_get(i, first + j));
  }

  /** Returns a matrix with each column multiplied by its factor. */
  public static DMatrixRMaj scaled(DMatrixRMaj matrix, double[] factors) {
    return of(matrix.numRows, matrix.numCols, (i, j) -> matrix.unsafe_get(i, j) * factors[j]);
  }

  public static double[] columnNorms(DMatrixRMaj matrix) {
    return Vectors.of(matrix.numCols, j -> Vectors.norm(Vectors.column(matrix, j)));
  }
}
