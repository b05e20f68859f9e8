package org.ihdde.compiler.flat;

import org.ihdde.solver.Origin;

/**
 * The coefficients of a long table, as {@link org.ihdde.solver.spi.Lookup} takes them.
 *
 * @param origin its declaration
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed or compared.
public record FlatTable(Origin origin, int columns, int width, double[] coefficients) {
  /** No piece has more coefficients. */
  public static final int WIDEST = 8;
}
