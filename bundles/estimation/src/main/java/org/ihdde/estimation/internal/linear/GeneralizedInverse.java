package org.ihdde.estimation.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The possibly rank-deficient generalized inverse of a {@link LinearProblem} (Lenz 13.17). The
 * constraints are decomposed by singular values too, so that they may repeat each other.
 */
public final class GeneralizedInverse {
  private final DMatrixRMaj data;
  private final double[] constraintLengths;
  private final DMatrixRMaj constraintRange;
  private final DMatrixRMaj constraintRoot;
  private final DMatrixRMaj range;
  private final DMatrixRMaj root;
  private final DMatrixRMaj kernel;

  GeneralizedInverse(LinearProblem problem, BitSet held) {
    data = problem.data();
    double[] units = problem.units();
    int[] free = IntStream.range(0, units.length).filter(i -> !held.get(i)).toArray();
    DMatrixRMaj basis =
        Matrices.of(units.length, free.length, (i, j) -> i == free[j] ? units[i] : 0);

    DMatrixRMaj scaled = Matrices.scaled(problem.constraints(), units);
    constraintLengths =
        Vectors.of(
            scaled.numRows, i -> Math.max(Double.MIN_NORMAL, Vectors.norm(Vectors.row(scaled, i))));
    Svd constraints =
        new Svd(
            Matrices.of(
                scaled.numRows,
                free.length,
                (i, j) -> scaled.get(i, free[j]) / constraintLengths[i]));
    int independent = constraints.rank(problem.accuracy());
    constraintRange = Matrices.columns(constraints.left, 0, independent);
    constraintRoot = Matrices.product(basis, constraints.rightOverValues(independent));

    DMatrixRMaj allowed = Matrices.product(basis, constraints.kernel(independent));
    Svd reduced = new Svd(Matrices.product(data, allowed));
    double longest =
        Arrays.stream(Matrices.columnNorms(Matrices.scaled(data, units))).max().orElse(0);
    int rank = Math.min(problem.rankLimit(), reduced.rank(problem.accuracy() * longest));
    range = Matrices.columns(reduced.left, 0, rank);
    root = Matrices.product(allowed, reduced.rightOverValues(rank));
    kernel = Matrices.product(allowed, reduced.kernel(rank));
  }

  /** Returns the shortest {@code d} that minimizes {@code |b + A d|} with {@code v + C d = 0}. */
  public double[] solve(double[] b, double[] v) {
    double[] normalized = Vectors.of(v.length, i -> -v[i] / constraintLengths[i]);
    for (int i = 0; i < v.length; i++) {
      if (constraintLengths[i] == Double.MIN_NORMAL) {
        normalized[i] = 0;
      }
    }
    double[] d =
        Vectors.times(constraintRoot, Vectors.transposedTimes(constraintRange, normalized));
    double[] rest = Vectors.plus(b, 1, Vectors.times(data, d));
    return Vectors.minus(d, Vectors.times(root, Vectors.transposedTimes(range, rest)));
  }

  /** Returns the number of combinations that the data determine beyond the constraints. */
  public int rank() {
    return root.numCols;
  }

  /** Returns orthonormal columns that span what the determined combinations do to {@code A d}. */
  public DMatrixRMaj range() {
    return range;
  }

  /** Returns {@code L} with {@code A L} equal to the {@link #range}. The covariance is L L'. */
  public DMatrixRMaj root() {
    return root;
  }

  /** Returns the directions that nothing determines: columns that are orthonormal in the units. */
  public DMatrixRMaj kernel() {
    return kernel;
  }
}
