package org.ihdde.io.internal.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;

/**
 * Some rows of a table in memory.
 *
 * @param rows gives the position of each among all rows of the file
 * @param origin for dates, the seconds that stand for the model's start
 */
record ParsedTable(Rows all, int size, IntUnaryOperator rows, double origin) implements Table {
  /**
   * All rows of a file.
   *
   * @param times the numbers of the time column, or the seconds of its dates
   * @param members the rows of each group
   */
  record Rows(
      String file,
      Lines lines,
      Doubles times,
      Optional<Calendar> calendar,
      Map<String, IntToDoubleFunction> columns,
      Map<String, String> units,
      Map<String, int[]> members,
      List<String> notes) {}

  /** How dates become times. */
  record Calendar(DateColumn.Dates dates, TimeUnit unit, double start) {}

  /** Returns a table whose dates, if it has any, count from the earliest. */
  static ParsedTable of(Rows all, int size, IntUnaryOperator rows) {
    double origin =
        IntStream.range(0, size).map(rows).mapToDouble(all.times::get).min().orElseThrow();
    return new ParsedTable(all, size, rows, origin);
  }

  @Override
  public double[] times() {
    if (all.calendar.isEmpty()) {
      return values(all.times::get);
    }
    Calendar calendar = all.calendar.get();
    return values(row -> calendar.start + (all.times.get(row) - origin) / calendar.unit.seconds);
  }

  private double[] values(IntToDoubleFunction column) {
    double[] values = new double[size];
    Arrays.setAll(values, row -> column.applyAsDouble(rows.applyAsInt(row)));
    return values;
  }

  @Override
  public List<String> names() {
    return List.copyOf(all.columns.keySet());
  }

  @Override
  public double[] column(String name) {
    IntToDoubleFunction column = all.columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException(all.file + " has no column `" + name + "`");
    }
    return values(column);
  }

  @Override
  public String unit(String name) {
    return all.units.getOrDefault(name, "");
  }

  @Override
  public Map<String, Table> groups() {
    Map<String, Table> groups = new LinkedHashMap<>();
    all.members.forEach(
        (name, members) -> groups.put(name, of(all, members.length, row -> members[row])));
    return groups;
  }

  @Override
  public Optional<Table> countedFrom(Table other) {
    if (!(other instanceof ParsedTable first)
        || all.calendar.isEmpty()
        || first.all.calendar.isEmpty()) {
      return Optional.empty();
    }
    DateColumn.Dates own = all.calendar.get().dates;
    Calendar shared = first.all.calendar.get();
    if ((own.kind() == Stamp.Kind.CLOCK) != (shared.dates.kind() == Stamp.Kind.CLOCK)) {
      return Optional.empty();
    }
    Optional<Calendar> calendar = Optional.of(new Calendar(own, shared.unit, shared.start));
    Rows recounted =
        new Rows(
            all.file,
            all.lines,
            all.times,
            calendar,
            all.columns,
            all.units,
            all.members,
            all.notes);
    return Optional.of(
        new ParsedTable(
            recounted, size, rows, shared.dates.midnight() - own.midnight() + first.origin));
  }

  @Override
  public String name() {
    return all.file;
  }

  @Override
  public List<String> notes() {
    return all.notes;
  }

  @Override
  public TableException refusal(int row, String cause) {
    return new TableException(all.file, all.lines.of(rows.applyAsInt(row)), cause);
  }
}
