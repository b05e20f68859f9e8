package org.ihdde.estimation.internal.linear;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * The possibly rank-deficient generalized inverse of a {@link LinearProblem} (Lenz 13.17). The
 * constraints are decomposed by singular values too, so that they may repeat each other.
 */
public final class GeneralizedInverse {
  private final SimpleMatrix data;
  private final SimpleMatrix constraintLengths;
  private final SimpleMatrix constraintRange;
  private final SimpleMatrix constraintRoot;
  private final SimpleMatrix range;
  private final SimpleMatrix root;
  private final SimpleMatrix kernel;

  GeneralizedInverse(LinearProblem problem, BitSet held) {
    data = problem.data();
    SimpleMatrix units = problem.units();
    int[] free = IntStream.range(0, units.getNumRows()).filter(i -> !held.get(i)).toArray();
    SimpleMatrix basis =
        Matrices.of(units.getNumRows(), free.length, (i, j) -> i == free[j] ? units.get(i) : 0);

    SimpleMatrix scaled = Matrices.scaled(problem.constraints(), units);
    constraintLengths =
        Matrices.vector(
            scaled.getNumRows(), i -> Math.max(Double.MIN_NORMAL, scaled.getRow(i).normF()));
    Svd constraints =
        new Svd(
            Matrices.of(
                scaled.getNumRows(),
                free.length,
                (i, j) -> scaled.get(i, free[j]) / constraintLengths.get(i)));
    int independent = constraints.rank(problem.accuracy());
    constraintRange = constraints.left.cols(0, independent);
    constraintRoot = basis.mult(constraints.rightOverValues(independent));

    SimpleMatrix allowed = basis.mult(constraints.kernel(independent));
    Svd reduced = new Svd(data.mult(allowed));
    double longest = Matrices.columnNorms(Matrices.scaled(data, units)).elementMaxAbs();
    int rank = Math.min(problem.rankLimit(), reduced.rank(problem.accuracy() * longest));
    range = reduced.left.cols(0, rank);
    root = allowed.mult(reduced.rightOverValues(rank));
    kernel = allowed.mult(reduced.kernel(rank));
  }

  /** Returns the shortest {@code d} that minimizes {@code |b + A d|} with {@code v + C d = 0}. */
  public SimpleMatrix solve(SimpleMatrix b, SimpleMatrix v) {
    SimpleMatrix normalized =
        Matrices.vector(v.getNumRows(), i -> -v.get(i) / constraintLengths.get(i));
    for (int i = 0; i < v.getNumRows(); i++) {
      if (constraintLengths.get(i) == Double.MIN_NORMAL) {
        normalized.set(i, 0);
      }
    }
    SimpleMatrix d = constraintRoot.mult(constraintRange.transpose().mult(normalized));
    SimpleMatrix rest = b.plus(data.mult(d));
    return d.minus(root.mult(range.transpose().mult(rest)));
  }

  /** Returns the number of combinations that the data determine beyond the constraints. */
  public int rank() {
    return root.getNumCols();
  }

  /** Returns orthonormal columns that span what the determined combinations do to {@code A d}. */
  public SimpleMatrix range() {
    return range;
  }

  /** Returns {@code L} with {@code A L} equal to the {@link #range}. The covariance is L L'. */
  public SimpleMatrix root() {
    return root;
  }

  /** Returns the directions that nothing determines: columns that are orthonormal in the units. */
  public SimpleMatrix kernel() {
    return kernel;
  }
}
