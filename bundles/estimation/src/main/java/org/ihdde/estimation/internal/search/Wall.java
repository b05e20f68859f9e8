package org.ihdde.estimation.internal.search;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.ihdde.estimation.internal.linear.Vectors;

/**
 * A plane just short of a surface where the residuals jump, or beyond which they have no value.
 * Derivatives do not show such a surface, so it is surveyed by bisection along each unknown.
 *
 * @param normal points through the surface
 * @param anchor a point of the plane
 * @param cause how a search ends that the wall holds back
 */
@SuppressWarnings("ArrayRecordComponent")
record Wall(double[] normal, double[] anchor, Ending cause) {
  /** How far the survey looks along an unknown, in lengths of the step that met the surface. */
  private static final double REACH = 300;

  private static final int BISECTIONS = 14;

  /** Returns how much of the normal a step from a point may follow. */
  double room(double[] values) {
    return Vectors.dot(normal, Vectors.minus(anchor, values));
  }

  /** Returns the residual that jumps between two points close together. */
  static Optional<Ending> jump(LocalModel from, Point to) {
    double[] surprise = from.point.surprise(to);
    double expected = from.effect(Vectors.minus(to.values(), from.point.values()));
    return Vectors.norm(surprise) > 10 * expected + 100 * Vectors.norm(from.point.errors())
        ? Optional.of(new Ending.Jump(Vectors.largest(surprise)))
        : Optional.empty();
  }

  /** Surveys the surface that a short step from a point has crossed. */
  static Optional<Wall> survey(Objective objective, LocalModel from, double[] step, Ending cause) {
    Box box = from.box;
    double[] anchor = box.move(from.point.values(), -3, step);
    Predicate<double[]> beyond = crossing(objective, from, step);
    if (beyond.test(anchor)) {
      return Optional.empty();
    }
    double scatter = from.point.scatter();
    double[] units =
        Vectors.of(box.size(), i -> Math.min(from.magnitudes[i], scatter * from.units[i]));
    double reach = REACH * Vectors.norm(step, units);
    double[] normal = new double[box.size()];
    for (int i = 0; i < box.size(); i++) {
      int unknown = i;
      for (int sign = -1; sign <= 1 && normal[i] == 0; sign += 2) {
        double far = sign * reach * units[i];
        double[] ray = Vectors.of(box.size(), j -> j == unknown ? far : 0);
        normal[i] = 1 / (far * distance(share -> beyond.test(box.move(anchor, share, ray))));
      }
    }
    return Vectors.dot(normal, step) > 0
        ? Optional.of(new Wall(normal, anchor, cause))
        : Optional.empty();
  }

  /** Returns a test of whether a point lies on the same side as the end of a step. */
  private static Predicate<double[]> crossing(Objective objective, LocalModel from, double[] step) {
    Optional<double[]> jump =
        surprise(objective, from, from.box.move(from.point.values(), 1, step));
    return values -> {
      Optional<double[]> found = surprise(objective, from, values);
      return found.isEmpty()
          || (jump.isPresent()
              && Vectors.dot(found.get(), jump.get()) > Vectors.dot(jump.get(), jump.get()) / 2);
    };
  }

  private static Optional<double[]> surprise(Objective objective, LocalModel from, double[] to) {
    try {
      return Optional.of(from.point.surprise(objective.at(to)));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }

  /** Returns the share of a ray up to the surface, or infinity if the ray does not reach it. */
  private static double distance(DoublePredicate beyond) {
    if (!beyond.test(1)) {
      return Double.POSITIVE_INFINITY;
    }
    double inside = 1e-3 / REACH;
    double outside = 1;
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
}
