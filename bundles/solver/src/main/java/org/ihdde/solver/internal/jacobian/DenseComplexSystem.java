package org.ihdde.solver.internal.jacobian;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;

/** A complex system that stores every entry. */
final class DenseComplexSystem implements LinearSystem {
  private final int size;
  private final ZMatrixRMaj matrix;
  private final LUDecompositionAlt_ZDRM lu = new LUDecompositionAlt_ZDRM();
  final double[] factors;
  private final int[] exchanges;

  /** The reciprocals of the pivots. The exchanges follow them, for generated code. */
  final double[] reciprocals;

  DenseComplexSystem(int size) {
    this.size = size;
    matrix = new ZMatrixRMaj(size, size);
    lu.setExpectedMaxSize(size, size);
    factors = lu.getLU().data;
    exchanges = lu.getIndx();
    reciprocals = new double[3 * size];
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
    double check = 0;
    for (int i = 0; i < size; i++) {
      double real = factors[2 * (i * size + i)];
      double imaginary = factors[2 * (i * size + i) + 1];
      double scale = 1 / (real * real + imaginary * imaginary);
      reciprocals[2 * i] = real * scale;
      reciprocals[2 * i + 1] = -imaginary * scale;
      reciprocals[2 * size + i] = exchanges[i];
      check += 0 * scale + 0 / scale;
    }
    return check == 0;
  }

  /** Substitutes without EJML, whose divisions take most of the time in a small system. */
  @Override
  public void solve(double[] real, double[] imaginary) {
    for (int i = 0; i < size; i++) {
      int other = exchanges[i];
      double re = real[other];
      double im = imaginary[other];
      real[other] = real[i];
      imaginary[other] = imaginary[i];
      for (int j = 0; j < i; j++) {
        int at = 2 * (i * size + j);
        re -= factors[at] * real[j] - factors[at + 1] * imaginary[j];
        im -= factors[at] * imaginary[j] + factors[at + 1] * real[j];
      }
      real[i] = re;
      imaginary[i] = im;
    }
    for (int i = size - 1; i >= 0; i--) {
      double re = real[i];
      double im = imaginary[i];
      for (int j = i + 1; j < size; j++) {
        int at = 2 * (i * size + j);
        re -= factors[at] * real[j] - factors[at + 1] * imaginary[j];
        im -= factors[at] * imaginary[j] + factors[at + 1] * real[j];
      }
      real[i] = re * reciprocals[2 * i] - im * reciprocals[2 * i + 1];
      imaginary[i] = re * reciprocals[2 * i + 1] + im * reciprocals[2 * i];
    }
  }
}
