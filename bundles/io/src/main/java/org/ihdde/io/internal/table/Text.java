package org.ihdde.io.internal.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collection;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ihdde.io.TableException;

/** A table's characters, which are decoded as they are read. */
record Text(Content content, Charset charset) {
  /** The start of a text ends with the line that passes this many characters. */
  private static final int LONGEST_START = 1 << 21;

  /** Receives a row, which starts on a line that counts from 1. */
  @FunctionalInterface
  interface RowReceiver {
    void accept(int line, CSVRecord record) throws TableException;
  }

  /** Finds the encoding; the names of the wanted columns tell the code pages apart. */
  static Text of(Content content, Collection<String> names) throws IOException {
    return new Text(content, Encoding.of(content, names));
  }

  String file() {
    return content.name;
  }

  /** Returns up to so many lines from the start. */
  String start(int lines) throws IOException {
    StringBuilder start = new StringBuilder();
    try (Reader reader = open(false)) {
      int count = 0;
      int previous = 0;
      for (int next = reader.read(); next >= 0; next = reader.read()) {
        start.append((char) next);
        boolean ends = next == '\r' || (next == '\n' && previous != '\r');
        if (ends && (++count >= lines || (start.length() > LONGEST_START && count > 2))) {
          break;
        }
        previous = next;
      }
    }
    return start.toString();
  }

  /** Reads the rows from a character on, which starts the given line. */
  void read(int offset, int firstLine, Separator separator, RowReceiver receiver)
      throws IOException {
    int line = firstLine;
    try (Reader reader = open(separator == Separator.SPACES)) {
      if (reader.skip(offset) < offset) {
        throw new TableException(file(), 0, "the file has changed while it was read");
      }
      CSVParser parser = separator.parser(reader);
      for (CSVRecord record : parser) {
        receiver.accept(line, record);
        line = firstLine + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? new TableException(file(), line, "a quotation mark is opened here and never closed")
          : e.getCause();
    }
  }

  private Reader open(boolean tabsAreSpaces) throws IOException {
    return new BufferedReader(
        new FilterReader(new InputStreamReader(content.open(), charset)) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int end = offset;
            while (end == offset) {
              int count = in.read(buffer, offset, length);
              if (count <= 0) {
                return count;
              }
              for (int i = offset; i < offset + count; i++) {
                if (buffer[i] == 0) {
                  throw new TableException(
                      file(), 0, "this is not a text file; save the table as CSV");
                }
                // Files that were joined hold marks in the middle too; old programs end with
                // Ctrl-Z.
                if (buffer[i] != '\uFEFF' && buffer[i] != '\u001A') {
                  buffer[end++] = tabsAreSpaces && buffer[i] == '\t' ? ' ' : buffer[i];
                }
              }
            }
            return end - offset;
          }
        });
  }
}
