package org.ihdde.estimation.internal.linear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;

/**
 * What {@link SimpleMatrix} lacks. A vector is a column. Any matrix may lack rows or columns, as
 * when there is no constraint.
 */
public final class Matrices {
  private Matrices() {}

  /** An entry as a function of its place. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  public static SimpleMatrix of(int rows, int columns, Entries entries) {
    SimpleMatrix matrix = new SimpleMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, entries.at(i, j));
      }
    }
    return matrix;
  }

  public static SimpleMatrix vector(int size, IntToDoubleFunction component) {
    return of(size, 1, (i, j) -> component.applyAsDouble(i));
  }

  /** Returns a matrix with each column multiplied by its factor. */
  public static SimpleMatrix scaled(SimpleMatrix matrix, SimpleMatrix factors) {
    return of(
        matrix.getNumRows(), matrix.getNumCols(), (i, j) -> matrix.get(i, j) * factors.get(j));
  }

  public static SimpleMatrix columnNorms(SimpleMatrix matrix) {
    return vector(matrix.getNumCols(), j -> matrix.getColumn(j).normF());
  }

  /** Returns the entries row by row. */
  public static DoubleStream entries(SimpleMatrix matrix) {
    return Arrays.stream(matrix.getDDRM().data, 0, matrix.getNumElements());
  }

  /** Returns the position among the {@link #entries} of the one that is largest in size. */
  public static int largest(SimpleMatrix matrix) {
    int largest = 0;
    for (int i = 1; i < matrix.getNumElements(); i++) {
      if (Math.abs(matrix.get(i)) > Math.abs(matrix.get(largest))) {
        largest = i;
      }
    }
    return largest;
  }
}
