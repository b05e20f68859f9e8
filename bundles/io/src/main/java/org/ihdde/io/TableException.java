package org.ihdde.io;

import java.io.IOException;

/** A table is wrong or ambiguous. The message gives the file, the line and the cause. */
public final class TableException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  /** Creates a refusal; the line counts from 1, and is 0 if the whole file is meant. */
  public TableException(String file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
    this.line = line;
  }

  /** Returns the line, counted from 1, or 0 if the whole file is meant. */
  public int line() {
    return line;
  }
}
