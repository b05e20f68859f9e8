package org.ihdde.solver.internal.algebraic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.ihdde.solver.internal.frame.Frame;
import org.jspecify.annotations.Nullable;

/** The Jacobian of one block, equilibrated and decomposed. */
final class BlockMatrix {
  private static final int LARGEST_DENSE = 48;

  /** The factor that brings each row's largest entry to 1. */
  final double[] rowScales;

  private final int size;
  private final double[] columnScales;

  /** The entries, column by column. */
  private final DMatrixSparseCSC matrix;

  private final @Nullable LuUpLooking_DSCC sparse;
  private final @Nullable LUDecompositionAlt_DDRM dense;
  private final DMatrixRMaj full;
  private final double[] vector;

  /** The entries that were decomposed last; those of linear equations do not change. */
  private final double[] decomposed;

  private boolean regular;

  /** Takes the row of each entry, where those of column c start at {@code columnStarts[c]}. */
  BlockMatrix(int[] columnStarts, int[] rows) {
    size = columnStarts.length - 1;
    matrix = new DMatrixSparseCSC(size, size, rows.length);
    System.arraycopy(columnStarts, 0, matrix.col_idx, 0, size + 1);
    System.arraycopy(rows, 0, matrix.nz_rows, 0, rows.length);
    matrix.nz_length = rows.length;
    sparse = size > LARGEST_DENSE ? new LuUpLooking_DSCC(null) : null;
    dense = sparse == null && size > 1 ? new LUDecompositionAlt_DDRM() : null;
    full = new DMatrixRMaj(dense == null ? 0 : size, dense == null ? 0 : size);
    rowScales = new double[size];
    columnScales = new double[size];
    vector = new double[size];
    decomposed = new double[rows.length];
    Arrays.fill(decomposed, Double.NaN);
  }

  /** Decomposes the matrix of the first entries, and returns whether it is regular. */
  boolean decompose(double[] entries) {
    boolean same = decomposed.length > 0;
    for (int e = 0; e < decomposed.length; e++) {
      same &= decomposed[e] == entries[e];
      decomposed[e] = entries[e];
    }
    if (!same) {
      regular = equilibrate() && (size == 1 || smallestPivot() > Frame.ROUNDING);
    }
    return regular;
  }

  private boolean equilibrate() {
    Arrays.fill(rowScales, 0);
    for (int e = 0; e < decomposed.length; e++) {
      rowScales[matrix.nz_rows[e]] =
          Math.max(rowScales[matrix.nz_rows[e]], Math.abs(decomposed[e]));
    }
    double check = 0;
    for (int i = 0; i < size; i++) {
      check += 0 * rowScales[i];
      rowScales[i] = 1 / rowScales[i];
      check += 0 * rowScales[i];
    }
    for (int c = 0; c < size; c++) {
      double largest = 0;
      for (int e = matrix.col_idx[c]; e < matrix.col_idx[c + 1]; e++) {
        matrix.nz_values[e] = decomposed[e] * rowScales[matrix.nz_rows[e]];
        largest = Math.max(largest, Math.abs(matrix.nz_values[e]));
      }
      columnScales[c] = 1 / largest;
      check += 0 * columnScales[c];
      for (int e = matrix.col_idx[c]; e < matrix.col_idx[c + 1]; e++) {
        matrix.nz_values[e] *= columnScales[c];
      }
    }
    return check == 0;
  }

  private double smallestPivot() {
    double smallest = Double.POSITIVE_INFINITY;
    if (dense != null) {
      full.zero();
      for (int c = 0; c < size; c++) {
        for (int e = matrix.col_idx[c]; e < matrix.col_idx[c + 1]; e++) {
          full.data[matrix.nz_rows[e] * size + c] = matrix.nz_values[e];
        }
      }
      dense.decompose(full);
      for (int i = 0; i < size; i++) {
        smallest = Math.min(smallest, Math.abs(dense.getLU().data[i * size + i]));
      }
    } else if (sparse != null && sparse.decompose(matrix)) {
      DMatrixSparseCSC upper = sparse.getU();
      for (int c = 0; c < size; c++) {
        smallest = Math.min(smallest, Math.abs(upper.nz_values[upper.col_idx[c + 1] - 1]));
      }
    } else {
      smallest = 0;
    }
    return smallest;
  }

  /** Replaces a right-hand side by the solution. The matrix is regular. */
  void solve(double[] x) {
    for (int i = 0; i < size; i++) {
      vector[sparse == null ? i : sparse.getPinv()[i]] = x[i] * rowScales[i];
    }
    if (sparse != null) {
      TriangularSolver_DSCC.solveL(sparse.getL(), vector);
      TriangularSolver_DSCC.solveU(sparse.getU(), vector);
    } else if (dense != null) {
      dense._solveVectorInternal(vector);
    } else {
      vector[0] /= matrix.nz_values[0];
    }
    for (int i = 0; i < size; i++) {
      x[i] = vector[i] * columnScales[i];
    }
  }
}
