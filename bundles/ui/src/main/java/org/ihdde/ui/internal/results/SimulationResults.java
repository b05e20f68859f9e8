package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ihdde.io.CsvWriter;
import org.ihdde.services.Outcome;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Variable;

/** The results of a simulation: its variables, and its discontinuities. */
public final class SimulationResults {
  private SimulationResults() {}

  public static Results of(String model, Trajectory run, List<Discontinuity> discontinuities) {
    double[] times = run.times();
    List<Curve> curves = new ArrayList<>();
    for (Variable variable : run.variables()) {
      Supplier<double[]> values = () -> run.values(variable.name());
      String last = times.length == 0 ? "" : shown(variable, values.get()[times.length - 1]);
      boolean prominent = variable.kind() == Variable.Kind.STATE;
      curves.add(
          new Curve(variable.name(), variable.unit(), times, values, last, List.of(), prominent));
    }
    List<Double> events =
        discontinuities.stream()
            .filter(discontinuity -> discontinuity.kind() == Discontinuity.Kind.ROOT)
            .map(Discontinuity::time)
            .toList();
    Sheet sheet =
        new Sheet(
            "Discontinuities",
            List.of("Time", "Cause", "Order", "Kind", "Parent"),
            discontinuities.size(),
            row -> cells(discontinuities.get(row)));
    return new Results(
        List.of(ending(model, run.outcome())),
        curves,
        events,
        sheet,
        out -> write(times, curves, out));
  }

  private static String shown(Variable variable, double value) {
    boolean mode = value >= 0 && value < variable.modes().size();
    return mode ? variable.modes().get((int) value) : Sheet.cell(value);
  }

  private static String ending(String model, Outcome outcome) {
    String how = outcome.stoppedByModel() ? " stopped itself at t = " : " reached t = ";
    return outcome
        .failure()
        .map(failure -> model + " failed: " + failure.getMessage())
        .orElse(
            model
                + how
                + Sheet.cell(outcome.time())
                + " in "
                + outcome.statistics().steps()
                + " steps.");
  }

  private static List<String> cells(Discontinuity discontinuity) {
    return List.of(
        Sheet.cell(discontinuity.time()),
        discontinuity.cause(),
        Integer.toString(discontinuity.order()),
        discontinuity.kind().name().toLowerCase(Locale.ROOT),
        Sheet.cell(discontinuity.parent()));
  }

  private static void write(double[] times, List<Curve> curves, CsvWriter out) throws IOException {
    out.row(Stream.concat(Stream.of("time"), curves.stream().map(Curve::name)).toList());
    List<double[]> columns = curves.stream().map(curve -> curve.values().get()).toList();
    for (int row = 0; row < times.length; row++) {
      out.number(times[row]);
      for (double[] column : columns) {
        out.number(column[row]);
      }
      out.endRow();
    }
  }
}
