package org.ihdde.io;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes CSV cell by cell, in UTF-8 and in constant memory. Numbers read back exactly. The stream
 * receives whole rows only, so a run that is cut short leaves no truncated number behind.
 */
public final class CsvWriter implements Flushable {
  private static final int BLOCK = 1 << 15;

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();
  private int endOfLastRow;
  private boolean rowStarted;

  /** Writes to a stream, which the caller closes after {@link #flush()}. */
  public CsvWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes a row of text, such as the header. */
  public void row(List<String> cells) throws IOException {
    for (String cell : cells) {
      text(cell);
    }
    endRow();
  }

  /** Adds a number to the row. */
  public CsvWriter number(double value) {
    return cell(Decimals.exact(value));
  }

  /** Adds a number to the row, or an empty cell for NaN. */
  public CsvWriter numberOrEmpty(double value) {
    return cell(Double.isNaN(value) ? "" : Decimals.exact(value));
  }

  /** Adds a number that is already written out, such as one with more digits than a double. */
  public CsvWriter digits(String number) {
    return cell(number);
  }

  /**
   * Adds text to the row. Text that a spreadsheet would run as a formula, such as {@code -x > 1},
   * gets a space in front.
   */
  public CsvWriter text(String text) {
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    boolean quoted = formula;
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = ",;\"\t\r\n".indexOf(text.charAt(i)) >= 0;
    }
    return cell(quoted ? (formula ? "\" " : "\"") + text.replace("\"", "\"\"") + '"' : text);
  }

  /** Ends the row. */
  public void endRow() throws IOException {
    pending.append('\n');
    rowStarted = false;
    endOfLastRow = pending.length();
    if (endOfLastRow >= BLOCK) {
      flush();
    }
  }

  /** Passes on all the rows that have ended. */
  @Override
  public void flush() throws IOException {
    byte[] rows = pending.substring(0, endOfLastRow).getBytes(StandardCharsets.UTF_8);
    pending.delete(0, endOfLastRow);
    endOfLastRow = 0;
    out.write(rows);
    out.flush();
  }

  private CsvWriter cell(String content) {
    if (rowStarted) {
      pending.append(',');
    }
    pending.append(content);
    rowStarted = true;
    return this;
  }
}
