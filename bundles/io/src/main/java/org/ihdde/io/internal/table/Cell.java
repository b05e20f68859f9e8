package org.ihdde.io.internal.table;

/** A cell that a message may have to quote. */
record Cell(int line, String text) {
  @Override
  public String toString() {
    return Wording.quote(text);
  }
}
