package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;

/**
 * A Jacobian as a list of entries, of which several may share a place.
 *
 * <p>The unknowns are the states, followed by auxiliary ones that stand for shared terms. Keeping
 * those keeps the matrix as sparse as the equations. An auxiliary row is complete before any entry
 * uses its column.
 */
final class Entries {
  /** The group of entries that act at the time of evaluation. */
  static final int PRESENT = 0;

  int size;
  int count;
  int[] rows = new int[16];
  int[] columns = new int[16];

  /** {@link #PRESENT}, or the {@link #group} of the reading that an entry acts through. */
  int[] groups = new int[16];

  double[] values = new double[16];

  private double[] spare = new double[0];

  Entries(int size) {
    this.size = size;
  }

  /** Returns the group for the values or derivatives that one of the driving delays reads. */
  static int group(int delay, boolean derivative) {
    return 1 + 2 * delay + (derivative ? 1 : 0);
  }

  /** Sets the values aside to make room for others, or takes them back. */
  void exchangeValues() {
    double[] other = spare.length == values.length ? spare : new double[values.length];
    spare = values;
    values = other;
  }

  void add(int row, int column, int group) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
      groups = Arrays.copyOf(groups, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    rows[count] = row;
    columns[count] = column;
    groups[count++] = group;
  }
}
