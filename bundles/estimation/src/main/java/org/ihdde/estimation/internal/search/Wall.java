package org.ihdde.estimation.internal.search;

import org.ihdde.estimation.internal.linear.Vectors;

/**
 * A tangent plane just short of a surface where the residuals jump, or beyond which they have no
 * value.
 *
 * @param normal points through the surface
 * @param anchor a point of the plane
 * @param cause how a search ends that the wall holds back
 */
@SuppressWarnings("ArrayRecordComponent")
record Wall(double[] normal, double[] anchor, Ending cause) {
  /** Returns how much of the normal a step from a point may follow. */
  double room(double[] values) {
    return Math.max(0, Vectors.dot(normal, Vectors.minus(anchor, values)));
  }

  /** Returns whether an obstacle is taken to be this wall. */
  boolean explains(Ending obstacle) {
    return cause.equals(obstacle)
        || (cause instanceof Ending.Unsolvable && obstacle instanceof Ending.Unsolvable);
  }
}
