package org.ihdde.services.report;

import java.io.IOException;
import java.util.List;
import org.ihdde.io.CsvWriter;
import org.ihdde.services.Recorder;
import org.ihdde.services.Sampling;
import org.ihdde.solver.Variable;

/** Writes the rows of a simulation as CSV, as they come. */
public record TimeTable(CsvWriter csv, Sampling sampling) implements Recorder {
  @Override
  public void begin(List<Variable> columns) throws IOException {
    csv.text("time");
    for (Variable column : columns) {
      csv.text(column.name());
    }
    csv.endRow();
  }

  @Override
  public void row(double time, double[] values) throws IOException {
    csv.number(time);
    for (double value : values) {
      csv.number(value);
    }
    csv.endRow();
  }
}
