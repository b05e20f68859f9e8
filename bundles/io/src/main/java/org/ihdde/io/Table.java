package org.ihdde.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.io.internal.table.Content;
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
    return read(file, names, TableOptions.DEFAULT);
  }

  /** The same with options. The file may be an .xlsx workbook, and {@code -} is standard input. */
  static Table read(Path file, Collection<String> names, TableOptions options) throws IOException {
    return TableReader.read(Content.of(file), names, options);
  }

  /** Returns what messages call the table. */
  String name();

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

  /**
   * Returns the rows of each group by its cell, in the file's order; none unless the options ask.
   */
  Map<String, Table> groups();

  /**
   * Returns this table with its dates counted like those of another; empty unless both have dates.
   */
  Optional<Table> countedFrom(Table other);

  /** Returns a sentence for each thing that was left out or assumed, for the user to see. */
  List<String> notes();

  /** Returns an exception that gives the file and the line of a row, for its user to throw. */
  TableException refusal(int row, String cause);
}
