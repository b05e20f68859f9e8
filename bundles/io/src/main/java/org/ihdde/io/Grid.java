package org.ihdde.io;

import java.io.IOException;
import java.nio.file.Path;
import org.ihdde.io.internal.table.Content;
import org.ihdde.io.internal.table.GridReader;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Rows of numbers by position, read from a file as tolerantly as a {@link Table}. Lines without
 * numbers, such as a header, are left out, and so is a first column whose heading is empty.
 */
@ProviderType
public interface Grid {
  /**
   * Reads a file, up to so many cells of each row.
   *
   * @throws TableException if it has no numbers, or is wrong or ambiguous
   * @throws IOException if the file cannot be read; the message suits the user
   */
  static Grid read(Path file, int columns) throws IOException {
    return GridReader.read(Content.of(file), columns);
  }

  /** Returns the number of rows, which is at least 1. */
  int rows();

  /** Returns the length of the longest row. */
  int columns();

  /** Returns a number; NaN for an empty cell, or for a label in the first column. */
  double get(int row, int column);

  /** Returns an exception that gives the file and the line of a row, for its user to throw. */
  TableException refusal(int row, String cause);
}
