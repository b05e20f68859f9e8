package org.ihdde.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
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
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, and shows its length only when it is read.
      bytes =
          Files.size(file) > TableReader.MOST_BYTES
              ? null
              : in.readNBytes(TableReader.MOST_BYTES + 1);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
    if (bytes == null || bytes.length > TableReader.MOST_BYTES) {
      throw new TableException(
          file.toString(),
          0,
          "a table may have at most " + TableReader.MOST_BYTES / 1_000_000 + " MB");
    }
    return TableReader.read(file.toString(), bytes, names);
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
