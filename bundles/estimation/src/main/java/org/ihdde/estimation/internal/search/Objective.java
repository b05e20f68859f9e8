package org.ihdde.estimation.internal.search;

import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/** Weighted residuals and constraints as functions of the unknowns. */
@FunctionalInterface
public interface Objective {
  /** Evaluates them with their derivatives, all finite. */
  Point at(SimpleMatrix values) throws UnsolvableException;

  /** Returns nothing where it has no value. */
  default Optional<Point> ifSolvable(SimpleMatrix values) {
    try {
      return Optional.of(at(values));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }

  /** Returns whether it is known to have neither kinks nor jumps. */
  default boolean smooth() {
    return false;
  }
}
