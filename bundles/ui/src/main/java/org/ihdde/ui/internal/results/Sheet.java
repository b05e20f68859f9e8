package org.ihdde.ui.internal.results;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.ihdde.io.Decimals;
import org.ihdde.solver.Discontinuity;

/**
 * A table beside the plot, whose rows are worded only when they are scrolled into view.
 *
 * @param discontinuities what the rows stand for, if the table lists those
 */
record Sheet(
    String title,
    List<String> columns,
    int size,
    IntFunction<List<String>> row,
    List<Discontinuity> discontinuities) {
  private static final int DIGITS = 8;
  private static final Pattern CELL =
      Pattern.compile("(?:^|(?<=,))(?:\"((?:[^\"]++|\"\")*+)\"|([^,]*+))");

  Sheet(String title, List<String> columns, int size, IntFunction<List<String>> row) {
    this(title, columns, size, row, List.of());
  }

  /** Returns a table as the command line writes it, with all its digits. */
  static Sheet ofCsv(String title, String csv) {
    List<String> lines = csv.lines().toList();
    return new Sheet(
        title, cells(lines.get(0)), lines.size() - 1, row -> cells(lines.get(row + 1)));
  }

  private static List<String> cells(String line) {
    return CELL.matcher(line)
        .results()
        .map(cell -> cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""))
        .toList();
  }

  /** Returns a number for a cell, which stays empty for NaN. */
  static String cell(double value) {
    return cell(value, DIGITS);
  }

  static String cell(double value, int digits) {
    return Double.isNaN(value) ? "" : Decimals.rounded(value, digits);
  }
}
