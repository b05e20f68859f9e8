package org.ihdde.estimation.internal.search;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/** Finds the {@link Wall} that a step has run into. No derivative shows it, so it bisects. */
final class Survey {
  /** How far, in standard deviations, a wall keeps from its surface. */
  private static final double MARGIN = 1e-3;

  /** How far the survey looks along an unknown, in margins. */
  private static final double REACH = 1000;

  private static final int BISECTIONS = 16;

  private final Objective objective;
  private final LocalModel from;
  private final SimpleMatrix end;
  private final Ending cause;

  /** What the step did to the residuals beyond its linear part; empty if they have no value. */
  private final Optional<SimpleMatrix> jump;

  /** Prepares to look between a point and the end of a step that crossed a surface. */
  Survey(Objective objective, LocalModel from, SimpleMatrix end, Ending cause) {
    this.objective = objective;
    this.from = from;
    this.end = end;
    this.cause = cause;
    jump = surprise(end);
  }

  /** Returns the residual that jumps between two points close together. */
  static Optional<Ending> jump(LocalModel from, Point to) {
    SimpleMatrix surprise = from.point.surprise(to);
    int row = Matrices.largest(surprise);
    SimpleMatrix step = to.values().minus(from.point.values());
    boolean near = step.elementDiv(from.magnitudes).normF() < 0.1;
    double smooth = 10 * from.effect(step) + 100 * from.point.errors().normF();
    // In a narrow curved valley the surprise is large too, but the change of slope accounts for it.
    double bend = to.jacobian().getRow(row).minus(from.point.jacobian().getRow(row)).dot(step);
    return near && Math.abs(surprise.get(row)) > Math.max(smooth, 2 * Math.abs(bend))
        ? Optional.of(new Ending.Jump(row))
        : Optional.empty();
  }

  /**
   * Locates the surface. A step that followed an earlier wall has met its curvature, so the search
   * goes back from the step's end across that wall; otherwise it goes back along the step.
   */
  Optional<Wall> wall(Optional<Wall> earlier) {
    SimpleMatrix along = from.point.values().minus(end);
    SimpleMatrix back =
        earlier
            .map(wall -> inward(wall, from.size(along)))
            .filter(inward -> !beyond(end, 1, inward))
            .orElse(along);
    double margin = MARGIN / from.size(back);
    double outside = 0;
    double inside = 1;
    while (inside - outside > margin / 2) {
      double middle = (outside + inside) / 2;
      if (beyond(end, middle, back)) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    SimpleMatrix anchor = from.box.move(end, inside + margin, back);
    // What is merely steep has passed only a little of the jump's height in so short a way.
    double passed = height(anchor);
    if (passed > 0.5 || height(from.box.move(end, outside, back)) - passed < 0.5) {
      return Optional.empty();
    }
    SimpleMatrix normal = normal(anchor, back.scale(margin));
    return normal.dot(back) < 0 ? Optional.of(new Wall(normal, anchor, cause)) : Optional.empty();
  }

  /** Returns the step of a given size that leads furthest back from a wall. */
  private SimpleMatrix inward(Wall wall, double size) {
    SimpleMatrix root = from.damped(Math.pow(from.point.scatter(), 2)).inverse().root();
    SimpleMatrix outward = root.mult(root.transpose().mult(wall.normal()));
    return outward.scale(-size / Math.max(Double.MIN_NORMAL, from.size(outward)));
  }

  /** Returns the reciprocals of the distances to the surface along each unknown. */
  private SimpleMatrix normal(SimpleMatrix anchor, SimpleMatrix margin) {
    int count = anchor.getNumRows();
    double scatter = from.point.scatter();
    SimpleMatrix units =
        Matrices.vector(count, i -> Math.min(from.magnitudes.get(i), scatter * from.units.get(i)));
    double reach = REACH * margin.elementDiv(units).normF();
    SimpleMatrix normal = new SimpleMatrix(count, 1);
    for (int i = 0; i < count; i++) {
      int unknown = i;
      for (int sign = -1; sign <= 1 && normal.get(i) == 0; sign += 2) {
        double far = sign * Math.min(reach * units.get(i), from.magnitudes.get(i) / 10);
        SimpleMatrix ray = Matrices.vector(count, j -> j == unknown ? far : 0);
        normal.set(i, 1 / (far * distance(share -> beyond(anchor, share, ray))));
      }
    }
    return normal;
  }

  /** Returns the share of a ray up to the surface, or infinity if the ray does not reach it. */
  private static double distance(DoublePredicate beyond) {
    // A long ray may leave the region where the jump can be recognized, so a short one goes first.
    double outside = beyond.test(10 / REACH) ? 10 / REACH : 1;
    if (outside == 1 && !beyond.test(1)) {
      return Double.POSITIVE_INFINITY;
    }
    double inside = outside * 1e-6;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(inside * outside);
      if (beyond.test(middle)) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return Math.sqrt(inside * outside);
  }

  /** Returns whether a point on a ray lies on the same side as the end of the step. */
  private boolean beyond(SimpleMatrix origin, double share, SimpleMatrix ray) {
    return height(from.box.move(origin, share, ray)) > 0.5;
  }

  /** Returns about 0 on this side of the surface, and about 1 on the other. */
  private double height(SimpleMatrix values) {
    Optional<SimpleMatrix> found = surprise(values);
    if (found.isPresent() && jump.isPresent() && cause instanceof Ending.Jump where) {
      return found.get().get(where.residual()) / jump.get().get(where.residual());
    }
    return found.isEmpty() ? 1 : 0;
  }

  private Optional<SimpleMatrix> surprise(SimpleMatrix values) {
    return objective.ifSolvable(values).map(from.point::surprise);
  }
}
