package org.ihdde.estimation.internal.search;

import org.ejml.simple.SimpleMatrix;

/**
 * A tangent plane just short of a surface where the residuals jump, or beyond which they have no
 * value.
 *
 * @param normal points through the surface
 * @param anchor a point of the plane
 * @param cause how a search ends that the wall holds back
 */
record Wall(SimpleMatrix normal, SimpleMatrix anchor, Ending cause) {
  /** Returns how much of the normal a step from a point may follow. */
  double room(SimpleMatrix values) {
    return Math.max(0, normal.dot(anchor.minus(values)));
  }

  /** Returns whether an obstacle is taken to be this wall. */
  boolean explains(Ending obstacle) {
    return cause.equals(obstacle)
        || (cause instanceof Ending.Unsolvable && obstacle instanceof Ending.Unsolvable);
  }
}
