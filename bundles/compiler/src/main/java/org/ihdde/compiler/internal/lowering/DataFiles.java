package org.ihdde.compiler.internal.lowering;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.compiler.internal.analysis.Hashing;
import org.ihdde.io.Decimals;
import org.ihdde.io.Grid;
import org.ihdde.io.TableException;
import org.ihdde.model.DataFile;
import org.ihdde.model.Sources;
import org.jspecify.annotations.Nullable;

/** Reads the files of tables and arrays, each once, and checks their shapes. */
final class DataFiles {
  /**
   * The points of a table.
   *
   * @param columns the second axis of a grid, and else empty
   * @param values row by row
   */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
  record Points(double[] rows, double[] columns, double[] values) {}

  private record Key(DataFile file, int columns) {}

  private final Report report;
  private final Map<Key, Optional<Grid>> grids = new HashMap<>();
  private final Map<Key, Optional<Points>> tables = new HashMap<>();

  /** A hash of the numbers that each file has given. */
  private final Map<DataFile, Long> hashes = new HashMap<>();

  DataFiles(Report report) {
    this.report = report;
  }

  long hash(DataFile file) {
    return hashes.getOrDefault(file, 0L);
  }

  /** Returns the points of a table for one or two arguments, or nothing after reporting why not. */
  Optional<Points> table(DataFile file, int arguments, Context context) {
    Key key = new Key(file, arguments == 1 ? 2 : Integer.MAX_VALUE);
    return tables.computeIfAbsent(
        key,
        unread -> {
          try {
            Grid grid = Grid.read(Sources.file(file), key.columns());
            Points points = arguments == 1 ? curve(grid) : surface(grid);
            List.of(points.rows(), points.columns(), points.values())
                .forEach(numbers -> note(file, numbers));
            return Optional.of(points);
          } catch (IOException failure) {
            return refuse(file, context, failure);
          }
        });
  }

  /** Checks the file of a table that nothing has called, and so could be of either kind. */
  void checkUnused(DataFile file, Context context) {
    if (!hashes.containsKey(file) && !tables.containsKey(new Key(file, Integer.MAX_VALUE))) {
      grid(file, 2, context)
          .ifPresent(grid -> table(file, Double.isNaN(grid.get(0, 0)) ? 2 : 1, context));
    }
  }

  /** Returns the elements of an array, or null after reporting why the file does not give them. */
  double @Nullable [] array(
      DataFile file, String name, Shape<Element> shape, boolean matrix, Context context) {
    Grid grid = grid(file, Integer.MAX_VALUE, context).orElse(null);
    if (grid == null) {
      return null;
    }
    int rows = shape.rows.size();
    int columns = shape.rows.stream().mapToInt(Shape.Row::size).max().orElse(0);
    // Labels may stand in the first column. Under an empty corner, the first row holds them too.
    boolean labelled = Double.isNaN(grid.get(0, 0));
    int top = labelled && grid.rows() == rows + 1 ? 1 : 0;
    int left = labelled ? 1 : 0;
    boolean across = !matrix && grid.rows() == 1 && grid.columns() - left == rows;
    double[] numbers = new double[shape.items.size()];
    try {
      if (!across && (grid.rows() - top != rows || grid.columns() - left != columns)) {
        String wanted = matrix ? rows + " by " + columns : Integer.toString(rows);
        throw new IOException(
            name
                + " has "
                + wanted
                + " elements, but '"
                + file.getPath()
                + "' has "
                + grid.rows()
                + " by "
                + (grid.columns() - left)
                + " numbers");
      }
      for (int i = 0; i < numbers.length; i++) {
        Shape.Cell cell = shape.items.get(i).cell;
        numbers[i] =
            across
                ? number(grid, 0, left + i)
                : number(grid, top + cell.row(), left + cell.column());
      }
    } catch (IOException failure) {
      refuse(file, context, failure);
      return null;
    }
    note(file, numbers);
    return numbers;
  }

  private Optional<Grid> grid(DataFile file, int columns, Context context) {
    return grids.computeIfAbsent(
        new Key(file, columns),
        unread -> {
          try {
            return Optional.of(Grid.read(Sources.file(file), columns));
          } catch (IOException failure) {
            return refuse(file, context, failure);
          }
        });
  }

  private static Points curve(Grid grid) throws TableException {
    if (grid.columns() < 2) {
      throw grid.refusal(0, "a table needs two columns: the argument and the value");
    }
    if (Double.isNaN(grid.get(0, 0))) {
      throw grid.refusal(
          0, "the first cell is no number; if this is a grid, call it with two arguments");
    }
    double[] values = new double[grid.rows()];
    for (int row = 0; row < values.length; row++) {
      values[row] = number(grid, row, 1);
    }
    return new Points(firstColumn(grid, 0), new double[0], values);
  }

  private static Points surface(Grid grid) throws TableException {
    if (grid.rows() < 2 || grid.columns() < 3) {
      throw grid.refusal(
          0, "a table with two arguments is a grid, with its axes in the first row and column");
    }
    double[] columns = new double[grid.columns() - 1];
    double[] values = new double[(grid.rows() - 1) * columns.length];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = number(grid, 0, column + 1);
      requireAscending(grid, 0, columns, column);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = number(grid, 1 + i / columns.length, 1 + i % columns.length);
    }
    return new Points(firstColumn(grid, 1), columns, values);
  }

  private static double[] firstColumn(Grid grid, int top) throws TableException {
    double[] axis = new double[grid.rows() - top];
    for (int i = 0; i < axis.length; i++) {
      axis[i] = number(grid, top + i, 0);
      requireAscending(grid, top + i, axis, i);
    }
    return axis;
  }

  private static void requireAscending(Grid grid, int row, double[] axis, int last)
      throws TableException {
    if (last > 0 && axis[last] < axis[last - 1]) {
      throw grid.refusal(
          row, Tables.unsorted(Decimals.exact(axis[last]), Decimals.exact(axis[last - 1])));
    }
  }

  private static double number(Grid grid, int row, int column) throws TableException {
    if (Double.isNaN(grid.get(row, column))) {
      throw grid.refusal(row, "there is no number in column " + (column + 1));
    }
    return grid.get(row, column) + 0.0;
  }

  private void note(DataFile file, double[] numbers) {
    long hash = numbers.length;
    for (double number : numbers) {
      hash = Hashing.mix(hash, Double.doubleToLongBits(number));
    }
    hashes.put(file, Hashing.mix(hash(file), hash));
  }

  private <T> Optional<T> refuse(DataFile file, Context context, IOException failure) {
    report.error(file, context, String.valueOf(failure.getMessage()));
    return Optional.empty();
  }
}
