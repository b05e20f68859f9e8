package org.ihdde.solver.internal.linear;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** Finds the sparse matrix by which assignments carry some rows, the unknowns, to others. */
public final class Coupling implements Rows {
  private static final int[] NONE = {};

  private final int[][] indices;
  private final double[][] values;
  private double[] sum = {};
  private boolean[] present = {};
  private int[] touched = {};
  private int count;

  /** Prepares for assignments that write only to the rows below a limit. */
  public Coupling(int rows) {
    indices = new int[rows][];
    values = new double[rows][];
  }

  /**
   * Returns the transpose of I - G, where G carries the rows {@code from[u]} to the rows {@code
   * to[u]}.
   */
  public DMatrixSparseCSC transposedSystem(List<Assignment> assignments, int[] from, int[] to) {
    int size = from.length;
    if (sum.length < size) {
      sum = new double[size];
      present = new boolean[size];
      touched = new int[size];
    }
    Arrays.fill(indices, NONE);
    for (int u = 0; u < size; u++) {
      indices[from[u]] = new int[] {u};
      values[from[u]] = new double[] {1};
    }
    for (Assignment assignment : assignments) {
      assignment.emit(this);
    }
    int entries = 0;
    for (int u = 0; u < size; u++) {
      add(1, from[u]);
      add(-1, to[u]);
      Arrays.sort(touched, 0, count);
      store(to[u]);
      entries += indices[to[u]].length;
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, entries);
    for (int u = 0; u < size; u++) {
      int length = indices[to[u]].length;
      System.arraycopy(indices[to[u]], 0, matrix.nz_rows, matrix.nz_length, length);
      System.arraycopy(values[to[u]], 0, matrix.nz_values, matrix.nz_length, length);
      matrix.nz_length += length;
      matrix.col_idx[u + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  @Override
  public void add(double factor, int row) {
    if (row >= indices.length || factor == 0) {
      return;
    }
    for (int entry = 0; entry < indices[row].length; entry++) {
      int unknown = indices[row][entry];
      if (!present[unknown]) {
        present[unknown] = true;
        touched[count++] = unknown;
      }
      sum[unknown] += factor * values[row][entry];
    }
  }

  @Override
  public void store(int row) {
    indices[row] = Arrays.copyOf(touched, count);
    values[row] = new double[count];
    for (int entry = 0; entry < count; entry++) {
      values[row][entry] = sum[touched[entry]];
      sum[touched[entry]] = 0;
      present[touched[entry]] = false;
    }
    count = 0;
  }
}
