package org.ihdde.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ihdde.io.FileErrors;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;

/** Reads the rows below a table's header. */
public final class TableReader {
  /** The size of the largest table. */
  public static final int MOST_BYTES = 100_000_000;

  private static final int MOST_NOTES = 5;

  private final String file;
  private final Header header;
  private final List<String> names;
  private final int[] positions;
  private final int timeColumn;
  private final NumberColumns numbers;
  private final IntStream.Builder lines = IntStream.builder();
  private final List<String> notes = new ArrayList<>();
  private boolean anyRow;
  private int remarks;

  private TableReader(String file, Header header) {
    this.file = file;
    this.header = header;
    this.names = List.copyOf(header.columns().keySet());
    this.positions = header.columns().values().stream().mapToInt(position -> position).toArray();
    this.timeColumn = names.indexOf(ColumnNames.TIME);
    this.numbers = new NumberColumns(file, names);
  }

  /** Returns the content of a file that is not too large for a table. */
  public static byte[] bytes(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, and shows its length only when it is read.
      bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
    if (bytes == null || bytes.length > MOST_BYTES) {
      throw new TableException(
          file.toString(), 0, "a table may have at most " + MOST_BYTES / 1_000_000 + " MB");
    }
    return bytes;
  }

  /** Reads the content of a file as {@link Table#read} describes. */
  public static Table read(String file, byte[] bytes, Collection<String> wanted)
      throws IOException {

    String text = Encoding.decode(file, bytes, wanted);
    Header header = Header.find(file, text, wanted);
    return new TableReader(file, header).readRows(text.substring(header.offset()));
  }

  private Table readRows(String text) throws IOException {
    if (!header.unused().isEmpty()) {
      notes.add(file + ": columns that are not used: " + Wording.list(header.unused()));
    }
    int line = header.line();
    try (CSVParser parser = header.separator().parser(text)) {
      for (CSVRecord record : parser) {
        if (line > header.line()) {
          readRow(line, record);
        }
        line = header.line() + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      throw new TableException(file, line, "a quotation mark is opened here and never closed");
    }
    if (!anyRow) {
      throw new TableException(file, header.line(), "the table has a header, but no rows");
    }
    if (remarks > MOST_NOTES) {
      notes.add(file + ": " + (remarks - MOST_NOTES) + " more lines without numbers are skipped");
    }
    List<double[]> values = numbers.finish(header.separator(), notes::add);
    Map<String, double[]> columns = new LinkedHashMap<>();
    Map<String, String> units = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      units.put(name, ColumnNames.unit(header.cells().get(positions[column]), name));
      if (column != timeColumn) {
        columns.put(name, values.get(column));
      }
    }
    return new ParsedTable(
        file, values.get(timeColumn), lines.build().toArray(), columns, units, notes);
  }

  private void readRow(int line, CSVRecord record) throws TableException {
    List<String> cells = header.separator().cells(record);
    if (cells.isEmpty() || isComment(cells.get(0)) || cells.equals(header.cells())) {
      return;
    }
    String time = cell(cells, timeColumn);
    if (!Numbers.startsLikeNumber(time) && hasNoNumber(cells)) {
      skip(line, cells);
      return;
    }
    requireNothingShifted(line, record, cells);
    if (Numbers.isMissing(time)) {
      throw new TableException(file, line, "this row has values, but no time");
    }
    for (int column = 0; column < names.size(); column++) {
      numbers.add(column, line, cell(cells, column));
    }
    lines.add(line);
    anyRow = true;
  }

  /** A spreadsheet writes its errors as {@code #N/A} or {@code #DIV/0!}. */
  static boolean isComment(String first) {
    return first.startsWith("#") && !first.matches("#(N/A|NV|[A-Z/0]+[!?]|\\d+|#{3,})");
  }

  private boolean hasNoNumber(List<String> cells) {
    return IntStream.range(0, names.size())
        .noneMatch(column -> Numbers.startsLikeNumber(cell(cells, column)));
  }

  /** Passes over a row of units, or a remark. */
  private void skip(int line, List<String> cells) {
    if (!cells.stream().allMatch(Numbers::isMissing) && ++remarks <= MOST_NOTES) {
      String content = Wording.quote(String.join(" ", cells).strip());
      notes.add(file + ":" + line + ": a line without numbers is skipped: " + content);
    }
  }

  /** A row of another width than the header may have its values under the wrong names. */
  private void requireNothingShifted(int line, CSVRecord record, List<String> cells)
      throws TableException {
    int width = header.cells().size();
    boolean spaces = header.separator() == Separator.SPACES;
    // A remark beside the last column shifts nothing, unless the row was split inside a number.
    boolean tooLong =
        cells.size() > width
            && (spaces
                || !header.unused().isEmpty()
                || cells.subList(width, cells.size()).stream().anyMatch(Numbers::startsLikeNumber));
    boolean tooShort =
        spaces ? cells.size() < width : record.size() == 1 && !isNumber(cells.get(0));
    if (tooLong || tooShort) {
      String hint =
          tooLong && header.separator() == Separator.COMMA
              ? "; a number with a comma in it needs quotation marks"
              : "; the header has " + header.separator().plural + " between its cells";
      throw new TableException(
          file,
          line,
          "the header has %s cells, but this row has %s%s".formatted(width, cells.size(), hint));
    }
  }

  private boolean isNumber(String cell) {
    return !Double.isNaN(Numbers.POINT.parse(cell));
  }

  private String cell(List<String> cells, int column) {
    return positions[column] < cells.size() ? cells.get(positions[column]) : "";
  }
}
