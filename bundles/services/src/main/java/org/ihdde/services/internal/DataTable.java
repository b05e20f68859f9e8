package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.ihdde.estimation.Measurement;
import org.ihdde.io.Decimals;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/** The measurements in a table, and the settings with the inputs that the table drives. */
record DataTable(List<Measurement> measurements, Settings settings) {
  private static final String DEVIATION = "_sd";

  /** Reads a table for a run with the given settings. */
  static DataTable read(Path file, Setup setup, Settings settings) throws IOException {
    Problem problem = setup.problem();
    Consumer<String> notes = setup.options().notes();
    List<String> measurable = Names.of(setup.selected(Names.Use.MEASURE));
    List<String> inputs = new ArrayList<>(Names.of(Names.ofKind(problem, Variable.Kind.INPUT)));
    inputs.removeAll(settings.signals().keySet());
    Set<String> wanted = new LinkedHashSet<>(measurable);
    wanted.addAll(inputs);
    measurable.forEach(name -> wanted.add(name + DEVIATION));
    Table table = Tables.read(file, wanted, problem, notes);

    double start = Span.of(problem, settings).start();
    List<Measurement> measurements = new ArrayList<>();
    Set<String> present = Set.copyOf(table.names());
    for (String name : measurable) {
      boolean weighted =
          present.contains(name + DEVIATION) && problem.indexOf(name + DEVIATION) < 0;
      if (present.contains(name)) {
        addColumn(table, name, weighted, start, measurements);
      } else if (weighted) {
        notes.accept(file + ": `" + name + DEVIATION + "` is not used: there is no `" + name + "`");
      }
    }
    double stop = settings.stop().orElse(Double.POSITIVE_INFINITY);
    if (measurements.removeIf(measurement -> measurement.time() > stop)) {
      notes.accept(
          file + ": the rows after the stop time " + Decimals.exact(stop) + " are not used");
    }
    if (measurements.isEmpty()) {
      throw new TableException(file.toString(), 0, "there is no value of a state or an output");
    }
    inputs.retainAll(present);
    inputs.forEach(input -> notes.accept(file + ": the column `" + input + "` drives that input"));
    return new DataTable(measurements, InputTable.drive(problem, settings, table, inputs, notes));
  }

  private static void addColumn(
      Table table, String name, boolean weighted, double start, List<Measurement> measurements)
      throws TableException {
    double[] times = table.times();
    double[] values = table.column(name);
    double[] deviations = weighted ? table.column(name + DEVIATION) : new double[0];
    for (int row = 0; row < times.length; row++) {
      if (Double.isNaN(values[row])) {
        continue;
      }
      if (times[row] < start) {
        throw table.refusal(
            row,
            "the time %s lies before the model's start, %s"
                .formatted(Decimals.exact(times[row]), Decimals.exact(start)));
      }
      boolean own = weighted && !Double.isNaN(deviations[row]);
      if (own && deviations[row] <= 0) {
        throw table.refusal(
            row,
            "`%s` must be positive, not %s"
                .formatted(name + DEVIATION, Decimals.exact(deviations[row])));
      }
      OptionalDouble deviation = own ? OptionalDouble.of(deviations[row]) : OptionalDouble.empty();
      measurements.add(new Measurement(name, times[row], values[row], deviation));
    }
  }
}
