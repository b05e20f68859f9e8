package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import java.util.OptionalDouble;
import org.ejml.simple.SimpleMatrix;

/**
 * Estimates kappa, the rate at which full Gauss-Newton steps contract near a minimum. Lenz 13.19
 * gives the rate along one step, so it is applied repeatedly, as a power iteration.
 */
public final class Contraction {
  private static final int ROUNDS = 5;

  private final Objective objective;
  private final LocalModel minimum;
  private final BitSet held;

  /** The residuals that no step can remove. */
  private final SimpleMatrix rest;

  public Contraction(Objective objective, LocalModel minimum) {
    this.objective = objective;
    this.minimum = minimum;
    held = minimum.box.onBounds(minimum.point.values());
    rest = minimum.point.expected(minimum.increment(minimum.problem()));
  }

  /** Returns kappa, with lengths taken in the fit; empty if no unknown can move. */
  public OptionalDouble kappa() {
    SimpleMatrix root = minimum.problem().inverse(held).root();
    SimpleMatrix direction = root.mult(SimpleMatrix.ones(root.getNumCols(), 1));
    OptionalDouble kappa = OptionalDouble.empty();
    try {
      for (int round = 0; round < ROUNDS && minimum.effect(direction) > 0; round++) {
        SimpleMatrix image = image(direction);
        if (minimum.effect(image) > minimum.effect(direction)) {
          // A kink just beside the minimum shows on one side only.
          SimpleMatrix other = image(direction.negative());
          image = minimum.effect(other) < minimum.effect(image) ? other : image;
        }
        kappa = OptionalDouble.of(minimum.effect(image) / minimum.effect(direction));
        direction = image;
      }
    } catch (UnsolvableException e) {
      // The estimate so far stands.
    }
    return kappa;
  }

  /** Returns the error that a full step leaves of an error in some direction. */
  private SimpleMatrix image(SimpleMatrix direction) throws UnsolvableException {
    Point point = minimum.point;
    double effect = Math.max(point.scatter() / 100, 100 * point.errors().normF());
    double share =
        Math.min(
            effect / minimum.effect(direction),
            1e-3 / direction.elementDiv(minimum.magnitudes).normF());
    LocalModel near =
        new LocalModel(
            objective.at(minimum.box.move(point.values(), share, direction)), minimum.box);
    // The rank stays that of the minimum, though the point may lie off a ridge of equal fits.
    int rank = minimum.problem().inverse(held).rank();
    SimpleMatrix left =
        near.problem(near.units, rank)
            .inverse(held)
            .solve(near.reduce(rest), new SimpleMatrix(point.violations().getNumRows(), 1));
    return left.scale(1 / share);
  }
}
