package org.ihdde.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.ihdde.io.internal.table.TableReader;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Numbers over time, read from a file as people and spreadsheets save it. The reader finds the
 * encoding, the separator, the header and the decimal mark; what is ambiguous it refuses.
 */
@ProviderType
public interface Table {
  /**
   * Reads the {@code time} column of a file, and those of the given columns that it has.
   *
   * @throws TableException if the table has none of them, or is wrong or ambiguous
   * @throws IOException if the file cannot be read; the message suits the user
   */
  static Table read(Path file, Collection<String> names) throws IOException {
    return TableReader.read(file.toString(), TableReader.bytes(file), names);
  }

  /** Returns the time of each row, in the file's order. There is at least one row. */
  double[] times();

  /** Returns the requested names that the table has a column for, in the file's order. */
  List<String> names();

  /**
   * Returns the values of one of the {@link #names()}, with NaN where a cell is empty or missing.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  double[] column(String name);

  /** Returns the unit in a column's heading, such as {@code mg/l}, or an empty string. */
  String unit(String name);

  /** Returns a sentence for each thing that was left out or assumed, for the user to see. */
  List<String> notes();

  /** Returns an exception that gives the file and the line of a row, for its user to throw. */
  TableException refusal(int row, String cause);
}
