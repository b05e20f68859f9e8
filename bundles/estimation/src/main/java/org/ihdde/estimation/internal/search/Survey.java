package org.ihdde.estimation.internal.search;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.internal.linear.Vectors;

/** Finds the {@link Wall} that a step has run into. No derivative shows it, so it bisects. */
final class Survey {
  /** How far, in standard deviations, a wall keeps from its surface. */
  private static final double MARGIN = 1e-3;

  /** How far the survey looks along an unknown, in margins. */
  private static final double REACH = 1000;

  private static final int BISECTIONS = 16;

  private final Objective objective;
  private final LocalModel from;
  private final double[] end;
  private final Ending cause;

  /** What the step did to the residuals beyond its linear part; empty if they have no value. */
  private final Optional<double[]> jump;

  /** Prepares to look between a point and the end of a step that crossed a surface. */
  Survey(Objective objective, LocalModel from, double[] end, Ending cause) {
    this.objective = objective;
    this.from = from;
    this.end = end;
    this.cause = cause;
    jump = surprise(end);
  }

  /** Returns the residual that jumps between two points close together. */
  static Optional<Ending> jump(LocalModel from, Point to) {
    double[] surprise = from.point.surprise(to);
    int row = Vectors.largest(surprise);
    double[] step = Vectors.minus(to.values(), from.point.values());
    boolean near = Vectors.norm(step, from.magnitudes) < 0.1;
    double smooth = 10 * from.effect(step) + 100 * Vectors.norm(from.point.errors());
    return near && Math.abs(surprise[row]) > smooth
        ? Optional.of(new Ending.Jump(row))
        : Optional.empty();
  }

  /**
   * Locates the surface. A step that followed an earlier wall has met its curvature, so the search
   * goes back from the step's end across that wall; otherwise it goes back along the step.
   */
  Optional<Wall> wall(Optional<Wall> earlier) {
    double[] along = Vectors.minus(from.point.values(), end);
    double[] back =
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
    double[] anchor = from.box.move(end, inside + margin, back);
    // What is merely steep has passed only a little of the jump's height in so short a way.
    double passed = height(anchor);
    if (passed > 0.5 || height(from.box.move(end, outside, back)) - passed < 0.5) {
      return Optional.empty();
    }
    double[] normal = normal(anchor, Vectors.times(margin, back));
    return Vectors.dot(normal, back) < 0
        ? Optional.of(new Wall(normal, anchor, cause))
        : Optional.empty();
  }

  /** Returns the step of a given size that leads furthest back from a wall. */
  private double[] inward(Wall wall, double size) {
    DMatrixRMaj root = from.damped(Math.pow(from.point.scatter(), 2)).inverse().root();
    double[] outward = Vectors.times(root, Vectors.transposedTimes(root, wall.normal()));
    return Vectors.times(-size / Math.max(Double.MIN_NORMAL, from.size(outward)), outward);
  }

  /** Returns the reciprocals of the distances to the surface along each unknown. */
  private double[] normal(double[] anchor, double[] margin) {
    int count = anchor.length;
    double scatter = from.point.scatter();
    double[] units = Vectors.of(count, i -> Math.min(from.magnitudes[i], scatter * from.units[i]));
    double reach = REACH * Vectors.norm(margin, units);
    double[] normal = new double[count];
    for (int i = 0; i < count; i++) {
      int unknown = i;
      for (int sign = -1; sign <= 1 && normal[i] == 0; sign += 2) {
        double far = sign * Math.min(reach * units[i], from.magnitudes[i] / 10);
        double[] ray = Vectors.of(count, j -> j == unknown ? far : 0);
        normal[i] = 1 / (far * distance(share -> beyond(anchor, share, ray)));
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
  private boolean beyond(double[] origin, double share, double[] ray) {
    return height(from.box.move(origin, share, ray)) > 0.5;
  }

  /** Returns about 0 on this side of the surface, and about 1 on the other. */
  private double height(double[] values) {
    Optional<double[]> found = surprise(values);
    if (found.isPresent() && jump.isPresent() && cause instanceof Ending.Jump where) {
      return found.get()[where.residual()] / jump.get()[where.residual()];
    }
    return found.isEmpty() ? 1 : 0;
  }

  private Optional<double[]> surprise(double[] values) {
    try {
      return Optional.of(from.point.surprise(objective.at(values)));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }
}
