package org.ihdde.estimation.internal.linear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/** Arithmetic on arrays that leaves its arguments alone. */
public final class Vectors {
  private Vectors() {}

  /** Returns the vector with the given components. */
  public static double[] of(int size, IntToDoubleFunction component) {
    double[] vector = new double[size];
    Arrays.setAll(vector, component);
    return vector;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns the norm of a vector whose components are measured in the given units. */
  public static double norm(double[] a, double[] units) {
    return norm(of(a.length, i -> a[i] / units[i]));
  }

  /** Returns {@code a + factor * b}. */
  public static double[] plus(double[] a, double factor, double[] b) {
    return of(a.length, i -> a[i] + factor * b[i]);
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  public static double[] times(double factor, double[] a) {
    return of(a.length, i -> factor * a[i]);
  }

  public static double[] times(DMatrixRMaj matrix, double[] a) {
    return of(matrix.numRows, i -> dot(row(matrix, i), a));
  }

  public static double[] transposedTimes(DMatrixRMaj matrix, double[] a) {
    return of(matrix.numCols, j -> dot(column(matrix, j), a));
  }

  public static double[] row(DMatrixRMaj matrix, int row) {
    return Arrays.copyOfRange(matrix.data, row * matrix.numCols, (row + 1) * matrix.numCols);
  }

  public static double[] column(DMatrixRMaj matrix, int column) {
    return of(matrix.numRows, i -> matrix.unsafe_get(i, column));
  }

  /** Returns the position of the component that is largest in size. */
  public static int largest(double[] a) {
    int largest = 0;
    for (int i = 1; i < a.length; i++) {
      if (Math.abs(a[i]) > Math.abs(a[largest])) {
        largest = i;
      }
    }
    return largest;
  }
}
