package org.ihdde.io.internal.table;

import java.util.List;
import java.util.Map;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;

/** A table in memory. */
final class ParsedTable implements Table {
  private final String file;
  private final double[] times;
  private final int[] lines;
  private final Map<String, double[]> columns;
  private final Map<String, String> units;
  private final List<String> notes;

  ParsedTable(
      String file,
      double[] times,
      int[] lines,
      Map<String, double[]> columns,
      Map<String, String> units,
      List<String> notes) {
    this.file = file;
    this.times = times;
    this.lines = lines;
    this.columns = columns;
    this.units = units;
    this.notes = List.copyOf(notes);
  }

  @Override
  public double[] times() {
    return times.clone();
  }

  @Override
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  @Override
  public double[] column(String name) {
    double[] values = columns.get(name);
    if (values == null) {
      throw new IllegalArgumentException(file + " has no column `" + name + "`");
    }
    return values.clone();
  }

  @Override
  public String unit(String name) {
    return units.getOrDefault(name, "");
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public TableException refusal(int row, String cause) {
    return new TableException(file, lines[row], cause);
  }
}
