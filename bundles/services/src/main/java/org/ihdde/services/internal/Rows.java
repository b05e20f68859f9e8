package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.List;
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
    return new Stored(columns, times, rows, outcome);
  }

  private record Stored(
      List<Variable> variables, List<Double> rowTimes, List<double[]> rows, Outcome outcome)
      implements Trajectory {
    @Override
    public double[] times() {
      return rowTimes.stream().mapToDouble(time -> time).toArray();
    }

    @Override
    public double[] values(String name) {
      int column = Names.positionIn(variables, name);
      return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    @Override
    public double finalValue(String name) {
      if (outcome.failure().isPresent()) {
        throw outcome.failure().get();
      }
      return rows.get(rows.size() - 1)[Names.positionIn(variables, name)];
    }
  }
}
