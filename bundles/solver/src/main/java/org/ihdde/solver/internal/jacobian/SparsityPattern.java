package org.ihdde.solver.internal.jacobian;

import org.jspecify.annotations.Nullable;

/** Where a Jacobian's entries stand, and whether sparse or dense storage suits that. */
final class SparsityPattern {
  /** A Jacobian has patterns with and without sliding, and with and without its delayed terms. */
  static final int KINDS = 4;

  private static final int ALWAYS_DENSE = 16;

  /** Dense storage is faster once a factor fills this share of the square. */
  private static final double FILLED = 0.3;

  private final int size;
  private final @Nullable EliminationOrder order;

  SparsityPattern(Entries entries, boolean delayed) {
    size = entries.size;
    order = size <= ALWAYS_DENSE ? null : sparseOrder(entries, delayed);
  }

  private static @Nullable EliminationOrder sparseOrder(Entries entries, boolean delayed) {
    int[] from = new int[entries.count];
    int[] to = new int[entries.count];
    int count = 0;
    for (int e = 0; e < entries.count; e++) {
      if (delayed || entries.groups[e] == Entries.PRESENT) {
        from[count] = entries.rows[e];
        to[count++] = entries.columns[e];
      }
    }
    EliminationOrder order = new EliminationOrder(entries.size, from, to, count);
    return order.factorEntries() > FILLED * entries.size * entries.size ? null : order;
  }

  /** Returns a system with one unknown for each of the Jacobian's. */
  LinearSystem create(boolean complex) {
    if (order != null) {
      return new SparseSystem(order, 1, complex);
    }
    return complex ? new DenseComplexSystem(size) : new DenseSystem(size);
  }

  /** Returns a real system with several adjacent unknowns for each of the Jacobian's. */
  LinearSystem createBlocks(int width) {
    return order != null ? new SparseSystem(order, width, false) : new DenseSystem(size * width);
  }
}
