package org.ihdde.services.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Decimals;
import org.ihdde.services.SweepRecorder;
import org.ihdde.services.Variation;
import org.ihdde.solver.Variable;

/** Writes the points of a sweep as CSV, and passes them on to a plot. */
public final class SweepTable implements SweepRecorder {
  private static final int MOST_MESSAGES = 3;

  private final List<Variation> grid;
  private final CsvWriter csv;
  private final Optional<SweepPlot> plot;
  private final Consumer<String> warnings;
  private long count;
  private long failed;

  /** Takes who hears of the first few points that fail. */
  public SweepTable(
      List<Variation> grid, CsvWriter csv, Optional<SweepPlot> plot, Consumer<String> warnings) {
    this.grid = grid;
    this.csv = csv;
    this.plot = plot;
    this.warnings = warnings;
  }

  /** Returns how many points have failed, if any has. */
  public Optional<String> summary() {
    String share = failed + " of " + Labels.count(count, "point", "points");
    return failed == 0
        ? Optional.empty()
        : Optional.of((allFailed() ? "error: " : "warning: ") + share + " failed");
  }

  public boolean allFailed() {
    return failed == count;
  }

  @Override
  public void begin(List<Variable> columns) throws IOException {
    List<String> header = new ArrayList<>(List.of("status", "time"));
    columns.forEach(column -> header.add(column.name()));
    for (Variation variation : grid) {
      // A state has a column for its final value too.
      csv.text(variation.name() + (header.contains(variation.name()) ? ".start" : ""));
    }
    csv.row(header);
    plot.ifPresent(drawing -> drawing.begin(columns));
  }

  @Override
  public void point(Point point) throws IOException {
    for (double value : point.varied()) {
      csv.number(value);
    }
    csv.text(point.status()).numberOrEmpty(point.time());
    for (double value : point.values()) {
      csv.numberOrEmpty(value);
    }
    csv.endRow();
    plot.ifPresent(drawing -> drawing.point(point));
    count++;
    if (point.failure().isPresent() && ++failed <= MOST_MESSAGES) {
      warnings.accept("warning: with " + place(point) + ", " + point.failure().get());
    }
  }

  private String place(Point point) {
    List<String> values = new ArrayList<>();
    for (int axis = 0; axis < grid.size(); axis++) {
      values.add(grid.get(axis).name() + " = " + Decimals.exact(point.varied()[axis]));
    }
    return String.join(" and ", values);
  }
}
