package org.ihdde.solver.internal.linear;

/** Receives a linear map row by row: terms, and then the row that their sum replaces. */
public interface Rows {
  /** Adds a multiple of a row to the sum. */
  void add(double factor, int row);

  /** Stores the sum in a row, and starts the next. */
  void store(int row);
}
