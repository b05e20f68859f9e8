package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.services.Outcome;
import org.ihdde.services.Recorder;
import org.ihdde.services.Sampling;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Variable;

/** Keeps the rows of a simulation, to make a {@link Trajectory} of them. */
final class Rows implements Recorder {
  private final Sampling sampling;
  private final List<Double> times = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private List<Variable> columns = List.of();

  Rows(Sampling sampling) {
    this.sampling = sampling;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public void begin(List<Variable> columns) {
    this.columns = columns;
  }

  @Override
  public void row(double time, double[] values) {
    times.add(time);
    rows.add(values.clone());
  }

  Trajectory finish(Outcome outcome) {
    Map<String, Integer> positions = new HashMap<>();
    columns.forEach(column -> positions.put(column.name(), positions.size()));
    return new Stored(columns, positions, times, rows, outcome);
  }

  private record Stored(
      List<Variable> variables,
      Map<String, Integer> positions,
      List<Double> rowTimes,
      List<double[]> rows,
      Outcome outcome)
      implements Trajectory {
    @Override
    public double[] times() {
      return rowTimes.stream().mapToDouble(time -> time).toArray();
    }

    @Override
    public double[] values(String name) {
      int column = column(name);
      return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    @Override
    public double finalValue(String name) {
      if (outcome.failure().isPresent()) {
        throw outcome.failure().get();
      }
      return rows.get(rows.size() - 1)[column(name)];
    }

    private int column(String name) {
      Integer known = positions.get(name);
      return known == null ? Names.positionIn(variables, name) : known;
    }
  }
}
