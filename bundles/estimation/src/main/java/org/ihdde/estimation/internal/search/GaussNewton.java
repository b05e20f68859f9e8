package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.jspecify.annotations.Nullable;

/**
 * The damped generalized Gauss-Newton method of Lenz, Algorithm 13.1. Its restrictive monotonicity
 * test lets the cost rise, which carries it along curved valleys, but lets it circle around a kink.
 * So it gives up once it stops making progress.
 */
final class GaussNewton {
  private static final double ETA_LOW = 0.5;
  private static final double ETA_HIGH = 1.5;
  private static final double SHORTEST = 1e-3;
  private static final double LONG_ENOUGH = 0.5;

  /** The steps without progress after which it gives up. */
  private static final int PATIENCE = 3;

  private final Objective objective;
  private final List<Point> latest = new ArrayList<>();
  private LocalModel current;
  private @Nullable LocalModel best;

  /** The estimate of the curvature w from the last step; zero asks for a full step. */
  private double curvature;

  GaussNewton(Objective objective, LocalModel start) {
    this.objective = objective;
    current = start;
  }

  /** Returns the feasible iterate with the lowest cost. */
  Optional<LocalModel> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the last few iterates, which lie on both sides of a kink that it has circled. */
  List<Point> latest() {
    return Stream.concat(latest.stream(), Stream.of(current.point)).toList();
  }

  Outcome run(int limit) {
    double lowestCost = Double.POSITIVE_INFINITY;
    double smallestEffect = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int iteration = 0; ; iteration++) {
      double cost = current.point.cost();
      if (current.feasible() && (best == null || cost < best.point.cost())) {
        best = current;
      }
      LinearProblem problem = current.problem();
      SimpleMatrix increment = current.increment(problem);
      double effect = current.effect(increment);
      if (effect <= current.resolution() && current.feasible()) {
        return new Outcome(current, new Ending.Smooth(), iteration);
      }
      if (iteration == limit) {
        return new Outcome(current, new Ending.Exhausted(), iteration);
      }
      boolean near = effect < current.point.scatter() && current.feasible();
      boolean progress =
          cost < lowestCost - (near ? 0.1 : 0.01) * effect * effect || effect < smallestEffect / 2;
      idle = progress ? 0 : idle + 1;
      lowestCost = Math.min(lowestCost, cost);
      smallestEffect = Math.min(smallestEffect, effect);
      // Within a standard deviation of a smooth minimum, every step makes progress.
      int patience = near ? 1 : PATIENCE;
      Optional<Point> next = idle < patience ? step(problem, increment) : Optional.empty();
      if (next.isEmpty()) {
        return new Outcome(current, new Ending.Stalled(), iteration);
      }

      latest.add(current.point);
      latest.subList(0, Math.max(0, latest.size() - PATIENCE)).clear();
      current = new LocalModel(next.get(), current.box);
    }
  }

  /** Takes a damped step, and drops the least determined combinations until one is possible. */
  private Optional<Point> step(LinearProblem problem, SimpleMatrix increment) {
    GeneralizedInverse inverse = current.inverse(problem, increment);
    Optional<Point> next = damp(inverse, increment);
    int lowestRank = current.feasible() ? 1 : 0;
    for (int rank = inverse.rank() - 1; next.isEmpty() && rank >= lowestRank; rank--) {
      LinearProblem reduced = current.problem(current.magnitudes, rank);
      SimpleMatrix shorter = current.increment(reduced);
      if (current.feasible() && current.effect(shorter) <= current.resolution()) {
        break;
      }
      curvature = 0;
      next = damp(current.inverse(reduced, shorter), shorter);
    }
    return next;
  }

  /** Returns whether a step that fails the test still gives half the fall that it promised. */
  private boolean paysOff(Point trial) {
    Point from = current.point;
    double promised = from.cost() - from.expectedCost(trial.values().minus(from.values()));
    return from.violations().getNumRows() == 0
        && from.cost() - trial.cost() > Math.abs(promised) / 2;
  }

  /** Finds the share alpha of an increment that passes the restrictive monotonicity test. */
  private Optional<Point> damp(GeneralizedInverse inverse, SimpleMatrix increment) {
    double length = increment.elementDiv(current.units).normF();
    if (length == 0) {
      return Optional.empty();
    }
    double alpha = Math.max(SHORTEST, Math.min(1, 1 / (curvature * length)));
    double tooLong = 1;
    Point passed = null;
    while (true) {
      double proposal = alpha / 2;
      try {
        Point trial = objective.at(current.box.move(current.point.values(), alpha, increment));
        SimpleMatrix deviation =
            inverse.solve(
                current.reduce(current.point.surprise(trial)),
                current.point.constraintSurprise(trial));
        double w = 2 * deviation.elementDiv(current.units).normF() / Math.pow(alpha * length, 2);
        double eta = w * alpha * length;
        if (eta <= ETA_HIGH) {
          curvature = w;
          passed = trial;
          if (eta >= ETA_LOW || alpha >= Math.min(LONG_ENOUGH, tooLong / 2)) {
            return Optional.of(trial);
          }
          alpha = Math.min(alpha / eta, (tooLong + alpha) / 2);
          continue;
        }
        if (paysOff(trial)) {
          curvature = 1 / (2 * alpha * length);
          return Optional.of(trial);
        }
        // An overflowing model makes w huge, which says little about shorter steps.
        proposal = eta < 10 ? alpha / eta : alpha / 10;
      } catch (UnsolvableException e) {
        // A point without a solution only shortens the step.
      }
      if (passed != null || alpha == SHORTEST) {
        return Optional.ofNullable(passed);
      }
      tooLong = alpha;
      alpha = Math.max(SHORTEST, proposal);
    }
  }
}
