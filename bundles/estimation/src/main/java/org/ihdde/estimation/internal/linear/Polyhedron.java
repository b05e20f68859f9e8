package org.ihdde.estimation.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** An intersection of half-spaces, and its point nearest to the origin. */
public final class Polyhedron {
  private final int dimension;
  private final List<double[]> faces = new ArrayList<>();

  /**
   * The nearest point.
   *
   * @param point its coordinates
   * @param weights for each half-space a number that is positive if it holds the point back
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Nearest(double[] point, double[] weights) {}

  public Polyhedron(int dimension) {
    this.dimension = dimension;
  }

  /** Demands {@code normal . x <= limit}. */
  public void add(double[] normal, double limit) {
    double[] face = Arrays.copyOf(normal, dimension + 1);
    face[dimension] = limit;
    faces.add(Vectors.times(-1 / Math.max(Double.MIN_NORMAL, Vectors.norm(face)), face));
  }

  /**
   * Finds the nearest point from the dual, a least-squares problem in non-negative weights. Empty
   * if the half-spaces have no point in common.
   */
  public Optional<Nearest> nearest() {
    int count = faces.size();
    DMatrixRMaj columns = Matrices.of(dimension + 1, count, (i, j) -> faces.get(j)[i]);
    double[] target = Vectors.of(dimension + 1, i -> i == dimension ? -1 : 0);
    double[] weights =
        new LinearProblem(
                columns, new DMatrixRMaj(0, count), Vectors.of(count, j -> 1), 1e-13, count)
            .solveWithin(
                target,
                new double[0],
                new double[count],
                Vectors.of(count, j -> Double.POSITIVE_INFINITY));
    double[] rest = Vectors.plus(target, 1, Vectors.times(columns, weights));
    return rest[dimension] > -1e-10
        ? Optional.empty()
        : Optional.of(new Nearest(Vectors.of(dimension, i -> -rest[i] / rest[dimension]), weights));
  }
}
