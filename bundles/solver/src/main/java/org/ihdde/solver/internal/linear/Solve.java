package org.ihdde.solver.internal.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.ejml.interfaces.linsol.LinearSolver;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.lu.LinearSolverLu_DSCC;
import org.jspecify.annotations.Nullable;

/** Solves a linear system, with one decomposition for all directions. */
public final class Solve implements Operation {
  private static final int LARGEST_DENSE = 64;

  private final int[] to;
  private final int[] from;
  private final DMatrixSparseCSC transposed;
  private @Nullable LinearSolver<?, DMatrixRMaj> adjointSolver;

  /**
   * Lets the rows {@code to} become the solution for the right-hand side in the rows {@code from}.
   * A singular matrix gives NaN.
   */
  public Solve(int[] to, int[] from, DMatrixSparseCSC transposed) {
    this.to = to;
    this.from = from;
    this.transposed = transposed;
  }

  @Override
  public void forward(Directions directions) {
    int width = directions.width;
    DMatrixRMaj known = new DMatrixRMaj(to.length, width);
    for (int u = 0; u < from.length; u++) {
      System.arraycopy(directions.get(from[u]), 0, known.data, u * width, width);
    }
    double[] solution = solve(decompose(CommonOps_DSCC.transpose(transposed, null, null)), known);
    for (int u = 0; u < to.length; u++) {
      directions.set(to[u], solution, u * width);
    }
  }

  @Override
  public void reverse(double[] adjoints) {
    DMatrixRMaj known = new DMatrixRMaj(to.length, 1);
    for (int u = 0; u < to.length; u++) {
      known.data[u] = adjoints[to[u]];
      adjoints[to[u]] = 0;
    }
    if (adjointSolver == null) {
      adjointSolver = decompose(transposed);
    }
    double[] solution = solve(adjointSolver, known);
    for (int u = 0; u < from.length; u++) {
      adjoints[from[u]] += solution[u];
    }
  }

  private static double[] solve(@Nullable LinearSolver<?, DMatrixRMaj> solver, DMatrixRMaj known) {
    DMatrixRMaj solution = known.createLike();
    if (solver == null) {
      Arrays.fill(solution.data, Double.NaN);
    } else {
      solver.solve(known, solution);
    }
    return solution.data;
  }

  private static @Nullable LinearSolver<?, DMatrixRMaj> decompose(DMatrixSparseCSC matrix) {
    if (matrix.numRows > LARGEST_DENSE) {
      LinearSolverLu_DSCC sparse = new LinearSolverLu_DSCC(new LuUpLooking_DSCC(null));
      return sparse.setA(matrix) ? sparse : null;
    }
    LinearSolverLu_DDRM dense = new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
    return dense.setA(DConvertMatrixStruct.convert(matrix, (DMatrixRMaj) null)) ? dense : null;
  }
}
