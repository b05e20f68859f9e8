package org.ihdde.solver.internal.jacobian;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** A real system that stores every entry. */
final class DenseSystem implements LinearSystem {
  private final int size;
  private final DMatrixRMaj matrix;
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();

  DenseSystem(int size) {
    this.size = size;
    matrix = new DMatrixRMaj(size, size);
    lu.setExpectedMaxSize(size, size);
  }

  @Override
  public void clear() {
    matrix.zero();
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    matrix.data[row * size + column] += real;
  }

  @Override
  public boolean decompose() {
    lu.decompose(matrix);
    // EJML's own test is absolute, and would refuse the small pivots of very long steps.
    double[] factors = lu.getLU().data;
    for (int i = 0; i < size; i++) {
      if (!(Math.abs(factors[i * size + i]) > 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    lu._solveVectorInternal(real);
  }
}
