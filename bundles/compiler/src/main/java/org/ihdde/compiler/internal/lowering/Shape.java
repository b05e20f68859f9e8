package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The items of an array of variables or of parts, by rows. What has no index is one row of one
 * item, and with one index each row is one item.
 */
final class Shape<T> {
  /** A place in an array: its name's ending, its indices bound, and where it is counted from 0. */
  record Cell(String suffix, Context context, int row, int column) {}

  /** The first value of the second index, and the number of values. */
  record Row(int first, int size, int start) {}

  final List<T> items = new ArrayList<>(1);
  final List<Row> rows = new ArrayList<>(1);
  int first;

  /** False once a fault in its bounds has been reported. */
  boolean sound = true;

  /** Returns the item at two indices, of which those that it does not have are 0; or null. */
  @Nullable T get(int index, int secondIndex) {
    Row row = row(index);
    long column = row == null ? -1 : secondIndex - (long) row.first();
    return row != null && column >= 0 && column < row.size()
        ? items.get(row.start() + (int) column)
        : null;
  }

  /** Returns, for example, "the elements 1 .. 3", for the index that is out of range. */
  String describe(int index, boolean twoIndices) {
    Row row = row(index);
    if (row != null) {
      return span("columns", row.first(), row.size());
    }
    return span(twoIndices ? "rows" : "elements", first, rows.size());
  }

  private @Nullable Row row(int index) {
    long offset = index - (long) first;
    return offset >= 0 && offset < rows.size() ? rows.get((int) offset) : null;
  }

  private static String span(String kind, int first, int size) {
    return size == 0 ? "no " + kind : "the " + kind + " " + first + " .. " + (first + size - 1);
  }
}
