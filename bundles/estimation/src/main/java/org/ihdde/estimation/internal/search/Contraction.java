package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.internal.linear.Vectors;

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
  private final double[] rest;

  public Contraction(Objective objective, LocalModel minimum) {
    this.objective = objective;
    this.minimum = minimum;
    held = minimum.box.onBounds(minimum.point.values());
    rest = minimum.point.expected(minimum.increment(minimum.problem()));
  }

  /** Returns kappa, with lengths taken in the fit; empty if no unknown can move. */
  public OptionalDouble kappa() {
    DMatrixRMaj root = minimum.problem().inverse(held).root();
    double[] direction = Vectors.times(root, Vectors.of(root.numCols, i -> 1));
    OptionalDouble kappa = OptionalDouble.empty();
    try {
      for (int round = 0; round < ROUNDS && minimum.effect(direction) > 0; round++) {
        double[] image = image(direction);
        if (minimum.effect(image) > minimum.effect(direction)) {
          // A kink just beside the minimum shows on one side only.
          double[] other = image(Vectors.times(-1, direction));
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
  private double[] image(double[] direction) throws UnsolvableException {
    Point point = minimum.point;
    double effect = Math.max(point.scatter() / 100, 100 * Vectors.norm(point.errors()));
    double share =
        Math.min(
            effect / minimum.effect(direction), 1e-3 / Vectors.norm(direction, minimum.magnitudes));
    LocalModel near =
        new LocalModel(
            objective.at(minimum.box.move(point.values(), share, direction)), minimum.box);
    // The rank stays that of the minimum, though the point may lie off a ridge of equal fits.
    int rank = minimum.problem().inverse(held).rank();
    double[] left =
        near.problem(near.units, rank)
            .inverse(held)
            .solve(near.reduce(rest), new double[point.violations().length]);
    return Vectors.times(1 / share, left);
  }
}
