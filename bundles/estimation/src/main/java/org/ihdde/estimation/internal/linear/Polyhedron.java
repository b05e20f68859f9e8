package org.ihdde.estimation.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/** An intersection of half-spaces, and its point nearest to the origin. */
public final class Polyhedron {
  private final int dimension;
  private final List<SimpleMatrix> faces = new ArrayList<>();

  /**
   * The nearest point.
   *
   * @param point its coordinates
   * @param weights for each half-space a number that is positive if it holds the point back
   */
  public record Nearest(SimpleMatrix point, SimpleMatrix weights) {}

  public Polyhedron(int dimension) {
    this.dimension = dimension;
  }

  /** Demands {@code normal . x <= limit}. */
  public void add(SimpleMatrix normal, double limit) {
    SimpleMatrix face = normal.concatRows(SimpleMatrix.filled(1, 1, limit));
    faces.add(face.scale(-1 / Math.max(Double.MIN_NORMAL, face.normF())));
  }

  /**
   * Finds the nearest point from the dual, a least-squares problem in non-negative weights. Empty
   * if the half-spaces have no point in common.
   */
  public Optional<Nearest> nearest() {
    int count = faces.size();
    SimpleMatrix columns = Matrices.of(dimension + 1, count, (i, j) -> faces.get(j).get(i));
    SimpleMatrix target = Matrices.vector(dimension + 1, i -> i == dimension ? -1 : 0);
    SimpleMatrix weights =
        new LinearProblem(
                columns, new SimpleMatrix(0, count), SimpleMatrix.ones(count, 1), 1e-13, count)
            .solveWithin(
                target,
                new SimpleMatrix(0, 1),
                new SimpleMatrix(count, 1),
                SimpleMatrix.filled(count, 1, Double.POSITIVE_INFINITY));
    SimpleMatrix rest = target.plus(columns.mult(weights));
    return rest.get(dimension) > -1e-10
        ? Optional.empty()
        : Optional.of(new Nearest(rest.rows(0, dimension).divide(-rest.get(dimension)), weights));
  }
}
