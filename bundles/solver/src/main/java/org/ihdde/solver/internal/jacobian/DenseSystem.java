package org.ihdde.solver.internal.jacobian;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** A real system that stores every entry. */
final class DenseSystem implements LinearSystem {
  private final int size;
  private final DMatrixRMaj matrix;
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
  final double[] factors;
  private final int[] exchanges;

  /** The reciprocals of the pivots. The exchanges follow them, for generated code. */
  final double[] reciprocals;

  DenseSystem(int size) {
    this.size = size;
    matrix = new DMatrixRMaj(size, size);
    lu.setExpectedMaxSize(size, size);
    factors = lu.getLU().data;
    exchanges = lu.getIndx();
    reciprocals = new double[2 * size];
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
    double check = 0;
    for (int i = 0; i < size; i++) {
      reciprocals[i] = 1 / factors[i * size + i];
      reciprocals[size + i] = exchanges[i];
      check += 0 * reciprocals[i];
    }
    return check == 0;
  }

  /** Substitutes without EJML, whose divisions take most of the time in a small system. */
  @Override
  public void solve(double[] real, double[] imaginary) {
    for (int i = 0; i < size; i++) {
      double sum = real[exchanges[i]];
      real[exchanges[i]] = real[i];
      for (int j = 0; j < i; j++) {
        sum -= factors[i * size + j] * real[j];
      }
      real[i] = sum;
    }
    for (int i = size - 1; i >= 0; i--) {
      double sum = real[i];
      for (int j = i + 1; j < size; j++) {
        sum -= factors[i * size + j] * real[j];
      }
      real[i] = sum * reciprocals[i];
    }
  }
}
