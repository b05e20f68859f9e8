package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * A system that stores only the entries that are not zero. EJML has no sparse complex matrices, so
 * a complex entry becomes a real block of two by two.
 */
final class SparseSystem implements LinearSystem {
  /** Keeps crowded rows from being chosen as pivots early, which would fill the factors. */
  private static final double CROWDED_SCALE = 0x1p-40;

  private final boolean complex;
  private final int[] positions;
  private final int size;
  private final int firstCrowded;
  private final DMatrixSparseCSC matrix;
  private final LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
  private final double[] vector;
  private final int[] marks;

  /** The entries as they were added: a linked list for each column, from its head. */
  private final int[] heads;

  private int[] next = new int[0];
  private int[] rows = new int[0];
  private double[] values = new double[0];
  private int count;

  /**
   * Creates a system with several unknowns for each node of an order.
   *
   * @param width unknown {@code i} belongs to node {@code i / width}
   */
  SparseSystem(EliminationOrder order, int width, boolean complex) {
    this.complex = complex;
    int parts = complex ? 2 : 1;
    positions = new int[order.size() * width];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = parts * (order.position(i / width) * width + i % width);
    }
    size = parts * positions.length;
    firstCrowded = parts * width * order.firstCrowded();
    matrix = new DMatrixSparseCSC(size, size, size);
    vector = new double[size];
    marks = new int[size];
    heads = new int[size];
  }

  @Override
  public void clear() {
    Arrays.fill(heads, -1);
    count = 0;
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    int i = positions[row];
    int j = positions[column];
    store(i, j, real);
    if (complex) {
      store(i + 1, j + 1, real);
      store(i + 1, j, imaginary);
      store(i, j + 1, -imaginary);
    }
  }

  private void store(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    if (count == rows.length) {
      int capacity = 2 * count + size;
      next = Arrays.copyOf(next, capacity);
      rows = Arrays.copyOf(rows, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[count] = row;
    values[count] = scaled(row, value);
    next[count] = heads[column];
    heads[column] = count++;
  }

  private double scaled(int row, double value) {
    return row < firstCrowded ? value : CROWDED_SCALE * value;
  }

  @Override
  public boolean decompose() {
    matrix.reshape(size, size, rows.length);
    Arrays.fill(marks, -1);
    int used = 0;
    for (int column = 0; column < size; column++) {
      int first = used;
      for (int entry = heads[column]; entry >= 0; entry = next[entry]) {
        int row = rows[entry];
        if (marks[row] < first) {
          marks[row] = used;
          matrix.nz_rows[used] = row;
          matrix.nz_values[used++] = 0;
        }
        matrix.nz_values[marks[row]] += values[entry];
      }
      matrix.col_idx[column + 1] = used;
    }
    matrix.nz_length = used;
    return lu.decompose(matrix);
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    int[] pivots = lu.getPinv();
    for (int i = 0; i < positions.length; i++) {
      int row = positions[i];
      vector[pivots[row]] = scaled(row, real[i]);
      if (complex) {
        vector[pivots[row + 1]] = scaled(row, imaginary[i]);
      }
    }
    TriangularSolver_DSCC.solveL(lu.getL(), vector);
    TriangularSolver_DSCC.solveU(lu.getU(), vector);
    for (int i = 0; i < positions.length; i++) {
      real[i] = vector[positions[i]];
      if (complex) {
        imaginary[i] = vector[positions[i] + 1];
      }
    }
  }
}
