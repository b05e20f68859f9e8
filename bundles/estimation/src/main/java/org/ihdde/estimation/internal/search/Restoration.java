package org.ihdde.estimation.internal.search;

import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/** Moves a point onto the constraints by Newton's method, changing the fit as little as it can. */
final class Restoration {
  private static final int STEPS = 30;
  private static final double SHORTEST = 1e-3;

  private Restoration() {}

  /** Returns the point nearest to feasibility that it finds. */
  static LocalModel restore(Objective objective, LocalModel start) {
    LocalModel current = start;
    for (int step = 0; step < STEPS && !current.feasible(); step++) {
      Optional<LocalModel> next = improve(objective, current);
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
    }
    return current;
  }

  private static Optional<LocalModel> improve(Objective objective, LocalModel from) {
    SimpleMatrix correction = from.correction();
    SimpleMatrix slopes = from.constraintSlopes();
    double before = from.point.violations().elementDiv(slopes).normF();
    for (double share = 1; share >= SHORTEST; share /= 2) {
      try {
        Point trial = objective.at(from.box.move(from.point.values(), share, correction));
        if (trial.violations().elementDiv(slopes).normF() < (1 - share / 10) * before) {
          return Optional.of(new LocalModel(trial, from.box));
        }
      } catch (UnsolvableException e) {
        // A point without a solution only shortens the step.
      }
    }
    return Optional.empty();
  }
}
