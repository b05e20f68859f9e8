package org.ihdde.solver.spi.code;

import org.ihdde.solver.spi.Formulas;

/**
 * Straight-line code that reads and writes the entries of a few arrays. It reads all that it needs
 * before it writes.
 *
 * @param formulas whose slots are {@link #place}s
 * @param targets the place that each result is written to
 */
@SuppressWarnings("ArrayRecordComponent") // The generator reads the array; nothing compares it.
public record Program(Formulas formulas, int[] targets) {
  private static final int INDEX_BITS = 25;

  /** Returns the number that stands for an entry of an array. */
  public static int place(int array, int index) {
    return array << INDEX_BITS | index;
  }

  public static int array(int place) {
    return place >> INDEX_BITS;
  }

  public static int index(int place) {
    return place & ((1 << INDEX_BITS) - 1);
  }
}
