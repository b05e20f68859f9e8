package org.ihdde.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ihdde.io.Grid;
import org.ihdde.io.TableException;

/** Reads a file whose numbers are known by their places, not by headings. */
public final class GridReader {
  private static final int MOST_CELLS = 10_000_000;
  private static final Pattern WORDS = Pattern.compile("[\\s,;|\"]+");

  private record Row(int line, List<String> cells) {}

  private record Parsed(String file, List<Integer> lines, List<double[]> values) implements Grid {
    @Override
    public int rows() {
      return lines.size();
    }

    @Override
    public int columns() {
      return values.size();
    }

    @Override
    public double get(int row, int column) {
      return values.get(column)[row];
    }

    @Override
    public TableException refusal(int row, String cause) {
      return new TableException(file, lines.get(row), cause);
    }
  }

  private final String file;
  private final Separator separator;
  private final List<Row> rows = new ArrayList<>();
  private List<String> header = List.of();

  private GridReader(String file, Separator separator) {
    this.file = file;
    this.separator = separator;
  }

  /** Reads the content of a file as {@link Grid#read} describes. */
  public static Grid read(String file, byte[] bytes, int columns) throws IOException {
    String text = Encoding.decode(file, bytes, List.of());
    GridReader reader = new GridReader(file, separatorOf(text));
    reader.split(text);
    return reader.parse(columns);
  }

  /** Returns the separator that gives the most lines of several numbers. */
  private static Separator separatorOf(String text) {
    List<String> sample =
        text.lines()
            .filter(line -> WORDS.splitAsStream(line).anyMatch(Numbers::startsLikeNumber))
            .limit(50)
            .toList();
    Separator best = Separator.COMMA;
    long most = 0;
    for (Separator separator : Separator.values()) {
      long lines =
          sample.stream()
              .map(line -> separator.firstRow(line).orElse(List.of()))
              .filter(cells -> cells.stream().filter(Numbers::startsLikeNumber).count() > 1)
              .count();
      if (lines > most) {
        best = separator;
        most = lines;
      }
    }
    return best;
  }

  private void split(String text) throws IOException {
    int line = 1;
    try (CSVParser parser = separator.parser(text)) {
      for (CSVRecord record : parser) {
        List<String> cells = separator.cells(record);
        if (!cells.isEmpty() && !TableReader.isComment(cells.get(0))) {
          if (cells.stream().anyMatch(Numbers::startsLikeNumber)) {
            rows.add(new Row(line, cells));
          } else if (rows.isEmpty() && cells.size() > Math.max(1, header.size())) {
            header = cells;
          }
        }
        line = 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      throw new TableException(file, line, "a quotation mark is opened here and never closed");
    }
    // A title may hold a date or a number, but not several.
    while (rows.size() > 1 && isTitle(rows.get(0), rows.get(rows.size() - 1))) {
      rows.remove(0);
    }
    if (rows.isEmpty()) {
      throw new TableException(file, 0, "the table has no numbers");
    }
  }

  private static boolean isTitle(Row row, Row last) {
    return row.cells().stream()
            .noneMatch(
                cell ->
                    !Double.isNaN(Numbers.POINT.parse(cell))
                        || !Double.isNaN(Numbers.COMMA.parse(cell)))
        && row.cells().size() < last.cells().size();
  }

  private Grid parse(int wanted) throws TableException {
    int first = firstColumn();
    int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int width = Math.min(wanted, widest - first);
    if ((long) width * rows.size() > MOST_CELLS) {
      throw new TableException(file, 0, "the table has more than " + MOST_CELLS + " cells");
    }
    NumberColumns numbers =
        new NumberColumns(
            file,
            IntStream.rangeClosed(first + 1, first + width).mapToObj(Integer::toString).toList());
    for (Row row : rows) {
      requireNothingShifted(row);
      for (int column = 0; column < width; column++) {
        String cell = first + column < row.cells().size() ? row.cells().get(first + column) : "";
        numbers.add(column, row.line(), column == 0 && !Numbers.startsLikeNumber(cell) ? "" : cell);
      }
    }
    return new Parsed(
        file, rows.stream().map(Row::line).toList(), numbers.finish(separator, note -> {}));
  }

  /** Passes over empty columns, and the row numbers that R and pandas write under no heading. */
  private int firstColumn() {
    int first = rows.stream().mapToInt(row -> leadingBlanks(row.cells())).min().orElse(0);
    return leadingBlanks(header) == first + 1 ? first + 1 : first;
  }

  private static int leadingBlanks(List<String> cells) {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }

  /** A decimal comma between commas makes two cells of one number. */
  private void requireNothingShifted(Row row) throws TableException {
    List<String> cells = row.cells();
    boolean headed = !header.isEmpty() && separator != Separator.SPACES;
    int width = headed ? header.size() : rows.get(0).cells().size();
    if (separator == Separator.COMMA
        && cells.stream().skip(width).anyMatch(Numbers::startsLikeNumber)) {
      throw new TableException(
          file,
          row.line(),
          "the %s has %s cells, but this row has %s; a number with a comma in it needs quotation marks"
              .formatted(headed ? "header" : "first row", width, cells.size()));
    }
  }
}
