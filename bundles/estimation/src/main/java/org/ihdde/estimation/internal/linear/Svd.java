package org.ihdde.estimation.internal.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** The decomposition {@code U S V'} with falling singular values, one for each column. */
public final class Svd {
  public final DMatrixRMaj left;
  public final double[] values;

  /** Square, so that its last columns span the kernel even of a wide matrix. */
  public final DMatrixRMaj right;

  public Svd(DMatrixRMaj matrix) {
    int rows = matrix.numRows;
    int columns = matrix.numCols;
    if (rows == 0 || columns == 0) {
      left = new DMatrixRMaj(rows, columns);
      values = new double[columns];
      right = Matrices.of(columns, columns, (i, j) -> i == j ? 1 : 0);
      return;
    }
    DMatrixRMaj tall =
        Matrices.of(Math.max(rows, columns), columns, (i, j) -> i < rows ? matrix.get(i, j) : 0);
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(tall.numRows, columns, true, true, true);
    if (!svd.decompose(tall)) {
      throw new IllegalStateException("a singular value decomposition did not converge");
    }
    left = svd.getU(null, false);
    values = svd.getSingularValues();
    right = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(left, false, values, columns, right, false);
    left.reshape(rows, columns, true);
  }

  /** Returns the number of singular values above a threshold. */
  public int rank(double threshold) {
    int rank = 0;
    while (rank < values.length && values[rank] > threshold) {
      rank++;
    }
    return rank;
  }

  /** Returns the first columns of {@code V}, each divided by its singular value. */
  DMatrixRMaj rightOverValues(int rank) {
    return Matrices.of(right.numRows, rank, (i, j) -> right.get(i, j) / values[j]);
  }

  /** Returns the columns of {@code V} after the first few. */
  public DMatrixRMaj kernel(int rank) {
    return Matrices.columns(right, rank, right.numCols);
  }
}
