package org.ihdde.solver.internal.jacobian;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;

/** A complex system that stores every entry. */
final class DenseComplexSystem implements LinearSystem {
  private final int size;
  private final ZMatrixRMaj matrix;
  private final LUDecompositionAlt_ZDRM lu = new LUDecompositionAlt_ZDRM();
  private final double[] vector;

  DenseComplexSystem(int size) {
    this.size = size;
    matrix = new ZMatrixRMaj(size, size);
    lu.setExpectedMaxSize(size, size);
    vector = new double[2 * size];
  }

  @Override
  public void clear() {
    matrix.zero();
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    int at = 2 * (row * size + column);
    matrix.data[at] += real;
    matrix.data[at + 1] += imaginary;
  }

  @Override
  public boolean decompose() {
    lu.decompose(matrix);
    double[] factors = lu.getLU().data;
    for (int i = 0; i < size; i++) {
      int at = 2 * (i * size + i);
      if (!(Math.abs(factors[at]) + Math.abs(factors[at + 1]) > 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    for (int i = 0; i < size; i++) {
      vector[2 * i] = real[i];
      vector[2 * i + 1] = imaginary[i];
    }
    lu._solveVectorInternal(vector);
    for (int i = 0; i < size; i++) {
      real[i] = vector[2 * i];
      imaginary[i] = vector[2 * i + 1];
    }
  }
}
