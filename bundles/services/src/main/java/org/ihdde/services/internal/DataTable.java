package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ihdde.estimation.Measurement;
import org.ihdde.io.Decimals;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;
import org.ihdde.io.TableOptions;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/** Reads measurements, and the inputs and parameters that stand beside them. */
final class DataTable {
  private static final String DEVIATION = "_sd";

  private final Setup setup;
  private final Problem problem;
  private final Consumer<String> notes;
  private final Optional<Table> inputTable;
  private final Optional<String> groups;
  private final List<String> measurable;
  private final List<String> inputs;
  private final List<String> parameters;

  /**
   * A table, or a group of its rows.
   *
   * @param group the group's name, or an empty string
   * @param values the values that are set for it, which the settings hold too
   */
  record Data(
      String group,
      List<Measurement> measurements,
      Map<String, Double> values,
      Settings settings) {}

  /** Prepares to read tables for a model whose input table has not been read yet. */
  DataTable(Setup setup, Optional<String> groups) throws IOException {
    this.setup = setup;
    this.groups = groups;
    problem = setup.problem();
    // Groups would repeat each other's notes.
    Set<String> said = new HashSet<>();
    notes = note -> Stream.of(note).filter(said::add).forEach(setup.options().notes());
    inputTable = InputTable.read(setup);
    measurable = Names.of(setup.selected(Names.Use.MEASURE));
    inputs = new ArrayList<>(Names.of(Names.ofKind(problem, Variable.Kind.INPUT)));
    inputs.removeAll(setup.settings().signals().keySet());
    inputTable.ifPresent(table -> inputs.removeAll(table.names()));
    parameters =
        groups.isEmpty() ? List.of() : Names.of(Names.ofKind(problem, Variable.Kind.PARAMETER));
  }

  /** Reads a table for runs with some values: one run, or one for each group. */
  List<Data> read(Path file, Map<String, Double> values) throws IOException {
    Set<String> wanted = new LinkedHashSet<>(measurable);
    wanted.addAll(inputs);
    wanted.addAll(parameters);
    measurable.forEach(name -> wanted.add(name + DEVIATION));
    Table table =
        Tables.read(
            file,
            wanted,
            setup,
            groups.map(TableOptions.DEFAULT::withGroups).orElse(TableOptions.DEFAULT));
    List<Data> all = new ArrayList<>();
    for (var group : (groups.isEmpty() ? Map.of("", table) : table.groups()).entrySet()) {
      Data data = data(group.getKey(), group.getValue(), values);
      if (!data.measurements.isEmpty()) {
        all.add(data);
      } else if (groups.isPresent()) {
        notes.accept(
            table.name()
                + ": the group `"
                + group.getKey()
                + "` has no measurement, and is left out");
      }
    }
    if (all.isEmpty()) {
      throw new TableException(
          table.name(),
          0,
          "there is no value of a state or an output; --column HEADING=NAME gives a column its name");
    }
    return all;
  }

  private Data data(String group, Table table, Map<String, Double> given) throws TableException {
    Map<String, Double> values = new LinkedHashMap<>(given);
    Set<String> present = Set.copyOf(table.names());
    for (String parameter : parameters.stream().filter(present::contains).toList()) {
      notes.accept(
          table.name() + ": the column `" + parameter + "` sets that parameter in each group");
      values.put(parameter, constant(table, parameter, group));
    }
    Settings settings = setup.settings().withMonitor(Monitor.NONE).withValues(values);
    List<Measurement> measurements = measurements(table, present, settings);
    if (measurements.isEmpty()) {
      return new Data(group, measurements, values, settings);
    }
    if (inputTable.isPresent()) {
      Optional<Table> aligned = inputTable.get().countedFrom(table);
      aligned.ifPresent(
          each ->
              notes.accept(
                  each.name() + ": its dates are counted from the first of the data instead"));
      settings =
          InputTable.drive(
              setup, settings, aligned.orElse(inputTable.get()), inputTable.get().names(), notes);
    }
    List<String> driven = inputs.stream().filter(present::contains).toList();
    driven.forEach(
        input -> notes.accept(table.name() + ": the column `" + input + "` drives that input"));
    return new Data(
        group, measurements, values, InputTable.drive(setup, settings, table, driven, notes));
  }

  /** Returns the one value that a group has in a column. One cell of the group is enough. */
  private static double constant(Table table, String name, String group) throws TableException {
    double[] values = table.column(name);
    OptionalDouble first = Arrays.stream(values).filter(value -> !Double.isNaN(value)).findFirst();
    if (first.isEmpty()) {
      throw table.refusal(
          0, "the group `" + group + "` has no value of the parameter `" + name + "`");
    }
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row]) && values[row] != first.getAsDouble()) {
        throw table.refusal(
            row,
            "the parameter `%s` is both %s and %s in the group `%s`; declare it as an input if it changes in time"
                .formatted(
                    name, Decimals.exact(first.getAsDouble()), Decimals.exact(values[row]), group));
      }
    }
    return first.getAsDouble();
  }

  private List<Measurement> measurements(Table table, Set<String> present, Settings settings)
      throws TableException {
    Span span = Span.of(problem, settings);
    List<Measurement> measurements = new ArrayList<>();
    DoubleSummaryStatistics times = Arrays.stream(table.times()).summaryStatistics();
    Optional<String> far = Tables.farOutside(times.getMin(), times.getMax(), span);
    if (far.isPresent()) {
      throw table.refusal(0, far.get() + ", or give a later --stop if they are right");
    }
    for (String name : measurable) {
      boolean weighted =
          present.contains(name + DEVIATION) && problem.indexOf(name + DEVIATION) < 0;
      if (present.contains(name)) {
        addColumn(table, name, weighted, span.start(), measurements);
      } else if (weighted) {
        notes.accept(
            table.name() + ": `" + name + DEVIATION + "` is not used: there is no `" + name + "`");
      }
    }
    double stop = settings.stop().orElse(Double.POSITIVE_INFINITY);
    if (measurements.removeIf(measurement -> measurement.time() > stop)) {
      notes.accept(
          table.name()
              + ": the rows after the stop time "
              + Decimals.exact(stop)
              + " are not used");
    } else {
      Tables.farBeyond(times.getMin(), times.getMax(), span)
          .ifPresent(sentence -> setup.options().warnings().accept(table.name() + ": " + sentence));
    }
    return measurements;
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
