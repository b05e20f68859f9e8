package org.ihdde.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ihdde.io.Grid;
import org.ihdde.io.TableException;

/** Reads a file whose numbers are known by their places, not by headings. */
public final class GridReader {
  private static final int MOST_CELLS = 10_000_000;
  private static final int MOST_TITLES = 1000;
  private static final Pattern WORDS = Pattern.compile("[\\s,;|\"]+");

  private record Row(int line, List<String> cells) {}

  private record Parsed(String file, Lines lines, List<Doubles> values) implements Grid {
    @Override
    public int rows() {
      return lines.rows();
    }

    @Override
    public int columns() {
      return values.size();
    }

    @Override
    public double get(int row, int column) {
      return values.get(column).get(row);
    }

    @Override
    public TableException refusal(int row, String cause) {
      return new TableException(file, lines.of(row), cause);
    }
  }

  private final Text text;
  private final String file;
  private final Separator separator;
  private List<String> header = List.of();

  /** The rows before the first that holds a whole number, any of which may be a title. */
  private final List<Row> leading = new ArrayList<>();

  private int rows;
  private int firstLine;
  private int firstWidth;
  private int lastWidth;
  private int widest;
  private int leastBlanks = Integer.MAX_VALUE;

  private GridReader(Text text) throws IOException {
    this.text = text;
    file = text.file();
    separator = separatorOf(text.start(MOST_TITLES));
  }

  /** Reads a table as {@link Grid#read} describes. */
  public static Grid read(Content content, int columns) throws IOException {
    return Workbook.read(
        content,
        (sheet, notes) -> {
          GridReader reader = new GridReader(Text.of(sheet, List.of()));
          reader.measure();
          return reader.parse(columns);
        });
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

  /** Finds the header, the first row and the width in a first pass. */
  private void measure() throws IOException, NoTable {
    text.read(
        0,
        1,
        separator,
        (line, record) -> {
          List<String> cells = separator.cells(record);
          if (isRow(cells)) {
            lastWidth = cells.size();
            if (rows == 0
                && leading.size() < MOST_TITLES
                && cells.stream().noneMatch(GridReader::isNumber)) {
              leading.add(new Row(line, cells));
            } else {
              count(new Row(line, cells));
            }
          } else if (rows + leading.size() == 0
              && cells.size() > Math.max(1, header.size())
              && !TableReader.isComment(cells.get(0))) {
            header = cells;
          }
        });
    // A title may hold a date or a number, but not several.
    leading.stream().dropWhile(row -> row.cells().size() < lastWidth).forEach(this::count);
    if (rows == 0) {
      throw new NoTable(new TableException(file, 0, "the table has no numbers"));
    }
  }

  private void count(Row row) {
    if (rows++ == 0 || row.line() < firstLine) {
      firstLine = row.line();
      firstWidth = row.cells().size();
    }
    widest = Math.max(widest, row.cells().size());
    leastBlanks = Math.min(leastBlanks, leadingBlanks(row.cells()));
  }

  private static boolean isRow(List<String> cells) {
    return cells.stream().anyMatch(Numbers::startsLikeNumber)
        && !TableReader.isComment(cells.get(0));
  }

  private static boolean isNumber(String cell) {
    return !Double.isNaN(Numbers.POINT.parse(cell)) || !Double.isNaN(Numbers.COMMA.parse(cell));
  }

  private Grid parse(int wanted) throws IOException {
    int first = firstColumn();
    int width = Math.min(wanted, widest - first);
    if ((long) width * rows > MOST_CELLS) {
      throw new TableException(file, 0, "the table has more than " + MOST_CELLS + " cells");
    }
    NumberColumns numbers =
        new NumberColumns(
            file,
            IntStream.rangeClosed(first + 1, first + width).mapToObj(Integer::toString).toList());
    Lines lines = new Lines();
    text.read(
        0,
        1,
        separator,
        (line, record) -> {
          List<String> cells = separator.cells(record);
          if (line >= firstLine && isRow(cells)) {
            requireNothingShifted(new Row(line, cells));
            for (int column = 0; column < width; column++) {
              String cell = first + column < cells.size() ? cells.get(first + column) : "";
              numbers.add(column, line, column == 0 && !Numbers.startsLikeNumber(cell) ? "" : cell);
            }
            lines.add(line);
          }
        });
    return new Parsed(file, lines, numbers.finish(separator, note -> {}));
  }

  /** Passes over empty columns, and the row numbers that R and pandas write under no heading. */
  private int firstColumn() {
    return leadingBlanks(header) == leastBlanks + 1 ? leastBlanks + 1 : leastBlanks;
  }

  private static int leadingBlanks(List<String> cells) {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }

  /** A decimal comma between commas makes two cells of one number. */
  private void requireNothingShifted(Row row) throws TableException {
    List<String> cells = row.cells();
    boolean headed = !header.isEmpty() && separator != Separator.SPACES;
    int width = headed ? header.size() : firstWidth;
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
