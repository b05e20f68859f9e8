package org.ihdde.solver.internal.quadrature;

/**
 * Some steps of the past, between two boundaries. Boundary 0 is the start of the run. After it they
 * count the segments of the history, and before it equal units of time.
 */
record Span(long first, long end) {
  long length() {
    return end - first;
  }

  /** Returns whether it is a node of the binary tree, and so serves many integrals. */
  boolean aligned() {
    return Long.lowestOneBit(length()) == length() && (first & (length() - 1)) == 0;
  }

  /** Returns the boundary inside that is a multiple of the highest power of two. */
  long middle() {
    return first < 0 && end > 0 ? 0 : (end - 1) & -Long.highestOneBit(first ^ (end - 1));
  }

  /** Returns a boundary that leaves two parts which the steps before are likely to have needed. */
  long seam() {
    if (!aligned() && (first == 0 || Long.lowestOneBit(first) > length())) {
      return end - Long.lowestOneBit(end);
    }
    if (!aligned() && (end == 0 || Long.lowestOneBit(end) > length())) {
      return first + Long.lowestOneBit(first);
    }
    return middle();
  }
}
