package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Polyhedron;
import org.ihdde.estimation.internal.linear.Vectors;

/**
 * A model of the cost that can have kinks: the Gauss-Newton curvature at a centre, plus the highest
 * of the tangent planes at the centre and at points nearby. With one plane, its damped minimum is
 * the step of Levenberg and Marquardt.
 */
final class Bundle {
  /**
   * The height h of the planes enters as (h + LIFT)^2 / (2 LIFT), nearly h plus a constant, so that
   * the minimum is the nearest point of a polyhedron.
   */
  private static final double LIFT = 30;

  private final LocalModel centre;
  private final List<Plane> planes = new ArrayList<>();
  private final List<Wall> walls;

  /** A tangent plane, lowered to pass at least {@code gap} below the cost at the centre. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Plane(Point point, double[] gradient, double gap) {}

  /**
   * A minimum of the model.
   *
   * @param change the step from the centre
   * @param gain the fall of the cost that the model expects
   * @param supports the other points whose planes shape the step
   * @param walls the walls that hold it back
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Step(double[] change, double gain, List<Point> supports, List<Wall> walls) {}

  Bundle(LocalModel centre, List<Point> nearby, List<Wall> walls) {
    this.centre = centre;
    this.walls = walls;
    planes.add(plane(centre.point));
    nearby.forEach(point -> planes.add(plane(point)));
  }

  private Plane plane(Point point) {
    double[] gradient = tangentialGradient(point);
    double[] way = Vectors.minus(centre.point.values(), point.values());
    double gap = centre.point.cost() - point.cost() - Vectors.dot(gradient, way);
    // The cost is not convex, so a distant plane may pass near the centre by chance.
    return new Plane(point, gradient, Math.max(Math.abs(gap), Math.pow(centre.effect(way), 2) / 4));
  }

  /** Returns the gradient without its part across the constraints, which no step follows. */
  private double[] tangentialGradient(Point point) {
    double[] gradient = Vectors.transposedTimes(point.jacobian(), point.residuals());
    if (point.violations().length == 0) {
      return gradient;
    }
    double[] units = centre.units;
    int size = units.length;
    DMatrixRMaj along =
        new LinearProblem(new DMatrixRMaj(0, size), point.constraintJacobian(), units, 1e-10, 0)
            .inverse()
            .kernel();
    double[] projected = Vectors.times(along, Vectors.transposedTimes(along, gradient));
    return Vectors.of(size, i -> projected[i] / units[i] / units[i]);
  }

  /** Minimizes the model plus half the squared relative step, times a weight. */
  Step step(double damping) {
    // In the coordinates z of the step L z, the curvature is the identity.
    DMatrixRMaj root = centre.damped(damping).inverse().root();
    int size = root.numCols;
    double slope = Vectors.norm(Vectors.transposedTimes(root, planes.get(0).gradient));
    Step none = new Step(new double[root.numRows], 0, List.of(), walls);
    if (slope == 0) {
      return none;
    }
    Polyhedron allowed = new Polyhedron(size + 1);
    for (Plane plane : planes) {
      double[] normal =
          Arrays.copyOf(
              Vectors.times(1 / slope, Vectors.transposedTimes(root, plane.gradient)), size + 1);
      normal[size] = -Math.sqrt(LIFT);
      allowed.add(normal, plane.gap / slope / slope - LIFT);
    }
    double[] values = centre.point.values();
    for (Wall wall : walls) {
      allowed.add(Vectors.transposedTimes(root, wall.normal()), wall.room(values) / slope);
    }
    addBounds(allowed, root, slope);
    Optional<Polyhedron.Nearest> nearest = allowed.nearest();
    if (nearest.isEmpty()) {
      return none;
    }
    double[] change =
        Vectors.times(root, Vectors.times(slope, Arrays.copyOf(nearest.get().point(), size)));
    double[] weights = nearest.get().weights();
    double height = Double.NEGATIVE_INFINITY;
    List<Point> supports = new ArrayList<>();
    for (int i = 0; i < planes.size(); i++) {
      Plane plane = planes.get(i);
      height = Math.max(height, Vectors.dot(plane.gradient, change) - plane.gap);
      if (i > 0 && weights[i] > 0) {
        supports.add(plane.point);
      }
    }
    List<Wall> touched = new ArrayList<>();
    for (int i = 0; i < walls.size(); i++) {
      if (weights[planes.size() + i] > 0) {
        touched.add(walls.get(i));
      }
    }
    return new Step(change, -height - Math.pow(centre.effect(change), 2) / 2, supports, touched);
  }

  /** Adds the bounds that a step can reach: in z it is no longer than the slope. */
  private void addBounds(Polyhedron allowed, DMatrixRMaj root, double slope) {
    double[] values = centre.point.values();
    for (int i = 0; i < values.length; i++) {
      double[] row = Vectors.row(root, i);
      double reach = 2 * Vectors.norm(row);
      double above = (centre.box.upper()[i] - values[i]) / slope;
      double below = (values[i] - centre.box.lower()[i]) / slope;
      if (above < reach) {
        allowed.add(row, above);
      }
      if (below < reach) {
        allowed.add(Vectors.times(-1, row), below);
      }
    }
  }

  /** Looks for a jump of the derivatives between the centre and the supports of a step. */
  Optional<Ending> kink(Step step) {
    DMatrixRMaj here = Matrices.scaled(centre.point.jacobian(), centre.magnitudes);
    for (Point support : step.supports) {
      double[] difference =
          Vectors.minus(Matrices.scaled(support.jacobian(), centre.magnitudes).data, here.data);
      double distance =
          Vectors.norm(Vectors.minus(support.values(), centre.point.values()), centre.magnitudes);
      if (Vectors.norm(difference)
          > 100 * (distance + centre.point.accuracy()) * Vectors.norm(here.data)) {
        int entry = Vectors.largest(difference);
        return Optional.of(new Ending.Kink(entry / here.numCols, entry % here.numCols));
      }
    }
    return Optional.empty();
  }
}
