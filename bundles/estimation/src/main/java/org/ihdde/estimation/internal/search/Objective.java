package org.ihdde.estimation.internal.search;

import org.ejml.simple.SimpleMatrix;

/** Weighted residuals and constraints as functions of the unknowns. */
@FunctionalInterface
public interface Objective {
  /** Evaluates them with their derivatives, all finite. */
  Point at(SimpleMatrix values) throws UnsolvableException;
}
