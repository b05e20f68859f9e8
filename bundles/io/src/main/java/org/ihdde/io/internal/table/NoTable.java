package org.ihdde.io.internal.table;

import org.ihdde.io.TableException;

/** A text is not the table that is wanted. Another sheet of its workbook may be. */
final class NoTable extends Exception {
  private static final long serialVersionUID = 1;

  final TableException refusal;

  NoTable(TableException refusal) {
    super(refusal);
    this.refusal = refusal;
  }
}
