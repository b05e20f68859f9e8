package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Polyhedron;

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
  private record Plane(Point point, SimpleMatrix gradient, double gap) {}

  /**
   * A minimum of the model.
   *
   * @param change the step from the centre
   * @param gain the fall of the cost that the model expects
   * @param supports the other points whose planes shape the step
   * @param walls the walls that hold it back
   */
  record Step(SimpleMatrix change, double gain, List<Point> supports, List<Wall> walls) {}

  Bundle(LocalModel centre, List<Point> nearby, List<Wall> walls) {
    this.centre = centre;
    this.walls = walls;
    planes.add(plane(centre.point));
    nearby.forEach(point -> planes.add(plane(point)));
  }

  private Plane plane(Point point) {
    SimpleMatrix gradient = tangentialGradient(point);
    SimpleMatrix way = centre.point.values().minus(point.values());
    double gap = centre.point.cost() - point.cost() - gradient.dot(way);
    // The cost is not convex, so a distant plane may pass near the centre by chance.
    return new Plane(point, gradient, Math.max(Math.abs(gap), Math.pow(centre.effect(way), 2) / 4));
  }

  /** Returns the gradient without its part across the constraints, which no step follows. */
  private SimpleMatrix tangentialGradient(Point point) {
    SimpleMatrix gradient = point.gradient();
    if (point.violations().getNumRows() == 0) {
      return gradient;
    }
    SimpleMatrix units = centre.units;
    int size = units.getNumRows();
    SimpleMatrix along =
        new LinearProblem(new SimpleMatrix(0, size), point.constraintJacobian(), units, 1e-10, 0)
            .inverse()
            .kernel();
    SimpleMatrix projected = along.mult(along.transpose().mult(gradient));
    return projected.elementDiv(units).elementDiv(units);
  }

  /** Minimizes the model plus half the squared relative step, times a weight. */
  Step step(double damping) {
    // In the coordinates z of the step L z, the curvature is the identity.
    SimpleMatrix root = centre.damped(damping).inverse().root();
    int size = root.getNumCols();
    double slope = root.transpose().mult(planes.get(0).gradient).normF();
    Step none = new Step(new SimpleMatrix(root.getNumRows(), 1), 0, List.of(), walls);
    if (slope == 0) {
      return none;
    }
    Polyhedron allowed = new Polyhedron(size + 1);
    for (Plane plane : planes) {
      SimpleMatrix normal =
          root.transpose()
              .mult(plane.gradient)
              .divide(slope)
              .concatRows(SimpleMatrix.filled(1, 1, -Math.sqrt(LIFT)));
      allowed.add(normal, plane.gap / slope / slope - LIFT);
    }
    SimpleMatrix values = centre.point.values();
    for (Wall wall : walls) {
      allowed.add(level(root.transpose().mult(wall.normal())), wall.room(values) / slope);
    }
    addBounds(allowed, root, slope);
    Optional<Polyhedron.Nearest> nearest = allowed.nearest();
    if (nearest.isEmpty()) {
      return none;
    }
    SimpleMatrix change = root.mult(nearest.get().point().rows(0, size).scale(slope));
    SimpleMatrix weights = nearest.get().weights();
    double height = Double.NEGATIVE_INFINITY;
    List<Point> supports = new ArrayList<>();
    for (int i = 0; i < planes.size(); i++) {
      Plane plane = planes.get(i);
      height = Math.max(height, plane.gradient.dot(change) - plane.gap);
      if (i > 0 && weights.get(i) > 0) {
        supports.add(plane.point);
      }
    }
    List<Wall> touched = new ArrayList<>();
    for (int i = 0; i < walls.size(); i++) {
      if (weights.get(planes.size() + i) > 0) {
        touched.add(walls.get(i));
      }
    }
    return new Step(change, -height - Math.pow(centre.effect(change), 2) / 2, supports, touched);
  }

  /** Returns the normal of a face that does not depend on the height. */
  private static SimpleMatrix level(SimpleMatrix normal) {
    return normal.concatRows(new SimpleMatrix(1, 1));
  }

  /** Adds the bounds that a step can reach: in z it is no longer than the slope. */
  private void addBounds(Polyhedron allowed, SimpleMatrix root, double slope) {
    SimpleMatrix values = centre.point.values();
    for (int i = 0; i < values.getNumRows(); i++) {
      SimpleMatrix row = root.getRow(i).transpose();
      double reach = 2 * row.normF();
      double above = (centre.box.upper().get(i) - values.get(i)) / slope;
      double below = (values.get(i) - centre.box.lower().get(i)) / slope;
      if (above < reach) {
        allowed.add(level(row), above);
      }
      if (below < reach) {
        allowed.add(level(row.negative()), below);
      }
    }
  }

  /** Looks for a jump of the derivatives between the centre and the supports of a step. */
  Optional<Ending> kink(Step step) {
    SimpleMatrix here = Matrices.scaled(centre.point.jacobian(), centre.magnitudes);
    for (Point support : step.supports) {
      SimpleMatrix difference = Matrices.scaled(support.jacobian(), centre.magnitudes).minus(here);
      double distance =
          support.values().minus(centre.point.values()).elementDiv(centre.magnitudes).normF();
      if (difference.normF() > 100 * (distance + centre.point.accuracy()) * here.normF()) {
        int entry = Matrices.largest(difference);
        return Optional.of(new Ending.Kink(entry / here.getNumCols(), entry % here.getNumCols()));
      }
    }
    return Optional.empty();
  }
}
