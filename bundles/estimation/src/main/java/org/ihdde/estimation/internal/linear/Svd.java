package org.ihdde.estimation.internal.linear;

import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * The decomposition {@code U S V'} with falling singular values, one for each column. Unlike {@link
 * SimpleSVD} it takes an empty matrix, and leaves the rank to its user.
 */
public final class Svd {
  public final SimpleMatrix left;
  public final SimpleMatrix values;

  /** Square, so that its last columns span the kernel even of a wide matrix. */
  public final SimpleMatrix right;

  public Svd(SimpleMatrix matrix) {
    int rows = matrix.getNumRows();
    int columns = matrix.getNumCols();
    if (rows == 0 || columns == 0) {
      left = new SimpleMatrix(rows, columns);
      values = new SimpleMatrix(columns, 1);
      right = SimpleMatrix.identity(columns);
      return;
    }
    SimpleMatrix tall =
        rows < columns ? matrix.concatRows(new SimpleMatrix(columns - rows, columns)) : matrix;
    SimpleSVD<SimpleMatrix> svd = tall.svd(true);
    left = svd.getU().rows(0, rows);
    values = Matrices.vector(columns, svd::getSingleValue);
    right = svd.getV();
  }

  /** Returns the number of singular values above a threshold. */
  public int rank(double threshold) {
    return (int) Matrices.entries(values).takeWhile(value -> value > threshold).count();
  }

  /** Returns the first columns of {@code V}, each divided by its singular value. */
  SimpleMatrix rightOverValues(int rank) {
    return Matrices.of(right.getNumRows(), rank, (i, j) -> right.get(i, j) / values.get(j));
  }

  /** Returns the columns of {@code V} after the first few. */
  public SimpleMatrix kernel(int rank) {
    return right.cols(rank, right.getNumCols());
  }
}
