package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ihdde.io.Decimals;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;
import org.ihdde.io.TableOptions;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Variable;

/** Turns the columns of a table into the courses of inputs. */
final class InputTable {
  private InputTable() {}

  /** Reads the options' input table, if they have one. */
  static Optional<Table> read(Setup setup) throws IOException {
    if (setup.options().inputTable().isEmpty()) {
      return Optional.empty();
    }
    Path file = setup.options().inputTable().get();
    List<String> inputs = Names.of(Names.ofKind(setup.problem(), Variable.Kind.INPUT));
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException(
          "the model has no input for " + file + " to drive; declare one as in `input u = 0`");
    }
    Table table = Tables.read(file, inputs, setup, TableOptions.DEFAULT);
    double[] times = table.times();
    for (String input : table.names()) {
      double[] values = table.column(input);
      int row = firstBackwards(times, values);
      if (row >= 0) {
        double latest =
            IntStream.range(0, row)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToDouble(i -> times[i])
                .max()
                .orElseThrow();
        throw table.refusal(
            row,
            "the time goes back from %s to %s; sort the rows of an input table"
                .formatted(Decimals.exact(latest), Decimals.exact(times[row])));
      }
    }
    return Optional.of(table);
  }

  /** Returns the first row with a value whose time lies before that of an earlier one, or -1. */
  private static int firstBackwards(double[] times, double[] values) {
    double latest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < times.length; row++) {
      if (!Double.isNaN(values[row]) && times[row] < latest) {
        return row;
      }
      latest = Double.isNaN(values[row]) ? latest : times[row];
    }
    return -1;
  }

  /** Returns the settings with signals from some columns of a table, whose rows may be unsorted. */
  static Settings drive(
      Setup setup, Settings settings, Table table, List<String> inputs, Consumer<String> notes)
      throws TableException {
    Problem problem = setup.problem();
    double[] times = table.times();
    Span span = Span.of(problem, settings);
    Settings driven = settings;
    for (String input : inputs) {
      requireType(table, problem.variables().get(problem.indexOf(input)));
      Signal signal = signal(table, times, input);
      double first = signal.time(0);
      double last = signal.time(signal.size() - 1);
      Optional<String> far = Tables.farOutside(first, last, span);
      if (far.isPresent()) {
        setup.options().warnings().accept(table.name() + ": for `" + input + "`, " + far.get());
      } else if (first > span.start() || last < span.stop()) {
        notes.accept(
            "the table gives `%s` from %s to %s; before that its declared value holds, and after it the last"
                .formatted(input, Decimals.exact(first), Decimals.exact(last)));
      }
      driven = driven.withSignal(input, signal);
    }
    return driven;
  }

  private static void requireType(Table table, Variable input) throws TableException {
    double[] values = table.column(input.name());
    for (int row = 0; row < values.length && (input.logical() || input.integer()); row++) {
      double value = values[row];
      if (!Double.isNaN(value) && (input.logical() ? value != 0 && value != 1 : value % 1 != 0)) {
        throw table.refusal(
            row,
            "`%s` is %s, and cannot be %s"
                .formatted(input.name(), Names.role(input), Decimals.exact(value)));
      }
    }
  }

  /** An empty cell gives no point, so that inputs with different times can share a table. */
  private static Signal signal(Table table, double[] times, String input) throws TableException {
    double[] values = table.column(input);
    IntStream filled = IntStream.range(0, times.length).filter(row -> !Double.isNaN(values[row]));
    int[] rows =
        firstBackwards(times, values) < 0
            ? filled.toArray()
            : filled
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(row -> row)
                .toArray();
    if (rows.length == 0) {
      throw table.refusal(0, "the column `" + input + "` has no values");
    }
    for (int i = 2; i < rows.length; i++) {
      double middle = values[rows[i - 1]];
      if (times[rows[i]] == times[rows[i - 2]]
          && middle != values[rows[i - 2]]
          && middle != values[rows[i]]) {
        throw table.refusal(
            rows[i],
            "`%s` has three values at the time %s; a jump has two"
                .formatted(input, Decimals.exact(times[rows[i]])));
      }
    }
    if (rows.length == times.length && firstBackwards(times, values) < 0) {
      return new Signal(times, values);
    }
    return new Signal(
        IntStream.of(rows).mapToDouble(row -> times[row]).toArray(),
        IntStream.of(rows).mapToDouble(row -> values[row]).toArray());
  }
}
