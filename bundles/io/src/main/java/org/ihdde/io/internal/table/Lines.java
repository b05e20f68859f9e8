package org.ihdde.io.internal.table;

import java.util.BitSet;

/** The line of each row. It takes a bit for each line. */
final class Lines {
  private final BitSet starts = new BitSet();
  private int rows;

  void add(int line) {
    starts.set(line);
    rows++;
  }

  int rows() {
    return rows;
  }

  /** Counts up to a row, which only a refusal needs. */
  int of(int row) {
    return starts.stream().skip(row).findFirst().orElseThrow();
  }
}
