package org.ihdde.estimation.internal.search;

/** Weighted residuals and constraints as functions of the unknowns. */
@FunctionalInterface
public interface Objective {
  /** Evaluates them with their derivatives, all finite. */
  Point at(double[] values) throws UnsolvableException;
}
