package org.ihdde.services;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ihdde.io.Decimals;
import org.ihdde.model.ModelProblem;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Settings;

/** How to run a model, for any service. Each {@code with} method returns a changed copy. */
public final class RunOptions {
  /** The solver's default settings, and the model's own values. */
  public static final RunOptions DEFAULT = new RunOptions();

  private Settings settings = Settings.DEFAULT;
  private Consumer<ModelProblem> modelWarnings = warning -> {};
  private Map<String, BigDecimal> values = Map.of();
  private Optional<BigDecimal> stop = Optional.empty();
  private List<String> variables = List.of();
  private Optional<Path> inputTable = Optional.empty();
  private Map<String, String> columns = Map.of();
  private Optional<Consumer<String>> warnings = Optional.empty();
  private Monitor monitor = Monitor.NONE;
  private Consumer<String> notes = note -> {};

  private RunOptions() {}

  private RunOptions copy() {
    RunOptions copy = new RunOptions();
    copy.settings = settings;
    copy.modelWarnings = modelWarnings;
    copy.values = values;
    copy.stop = stop;
    copy.variables = variables;
    copy.inputTable = inputTable;
    copy.columns = columns;
    copy.warnings = warnings;
    copy.monitor = monitor;
    copy.notes = notes;
    return copy;
  }

  /** Chooses the method, the tolerances, the stop time and a listener for discontinuities. */
  public RunOptions withSettings(Settings settings) {
    RunOptions copy = copy();
    copy.settings = settings;
    return copy;
  }

  /** Receives the compiler's warnings about the model, before it runs. */
  public RunOptions withModelWarnings(Consumer<ModelProblem> receiver) {
    RunOptions copy = copy();
    copy.modelWarnings = receiver;
    return copy;
  }

  /** Sets a value to the shortest decimal that gives this double. */
  public RunOptions withValue(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, not " + value);
    }
    return withValue(name, Decimals.of(value));
  }

  /**
   * Sets a constant, a parameter, or the start value of a state, discrete or input. The name of an
   * array sets all its elements, except those that are set by their own name, such as {@code x[2]}.
   */
  public RunOptions withValue(String name, BigDecimal value) {
    Map<String, BigDecimal> all = new LinkedHashMap<>(values);
    all.put(name, value);
    RunOptions copy = copy();
    copy.values = Collections.unmodifiableMap(all);
    return copy;
  }

  /** Replaces the stop time. A proof takes all its digits; the solver takes the nearest double. */
  public RunOptions withStop(BigDecimal time) {
    RunOptions copy = copy();
    copy.stop = Optional.of(time);
    return copy;
  }

  /** Reports only these variables and arrays. None means all. */
  public RunOptions withVariables(List<String> names) {
    RunOptions copy = copy();
    copy.variables = List.copyOf(names);
    return copy;
  }

  /** Drives inputs from a table with a {@code time} column, in which a repeated time is a jump. */
  public RunOptions withInputTable(Path table) {
    RunOptions copy = copy();
    copy.inputTable = Optional.of(table);
    return copy;
  }

  /** Reads the column with this heading, in any table, as that of a variable or as {@code time}. */
  public RunOptions withColumn(String heading, String name) {
    Map<String, String> all = new LinkedHashMap<>(columns);
    all.put(heading, name);
    RunOptions copy = copy();
    copy.columns = Collections.unmodifiableMap(all);
    return copy;
  }

  /** Receives the sentences on tables that cast doubt on a result. Otherwise they are notes. */
  public RunOptions withWarnings(Consumer<String> receiver) {
    RunOptions copy = copy();
    copy.warnings = Optional.of(receiver);
    return copy;
  }

  /** Reports the progress of the whole job to a monitor, which may cancel it. */
  public RunOptions withMonitor(Monitor monitor) {
    RunOptions copy = copy();
    copy.monitor = monitor;
    return copy;
  }

  /** Receives sentences for the user, such as which columns of a table are not used. */
  public RunOptions withNotes(Consumer<String> notes) {
    RunOptions copy = copy();
    copy.notes = notes;
    return copy;
  }

  /** Returns the settings, with the stop time that was given here. */
  public Settings settings() {
    return stop.isPresent() ? settings.withStop(stop.get().doubleValue()) : settings;
  }

  /** Returns the stop time that was given here, or else a finite one of the settings. */
  public Optional<BigDecimal> stop() {
    double other = settings.stop().orElse(Double.NaN);
    return stop.isPresent() || !Double.isFinite(other) ? stop : Optional.of(Decimals.of(other));
  }

  public Consumer<ModelProblem> modelWarnings() {
    return modelWarnings;
  }

  public Map<String, BigDecimal> values() {
    return values;
  }

  public List<String> variables() {
    return variables;
  }

  public Optional<Path> inputTable() {
    return inputTable;
  }

  public Map<String, String> columns() {
    return columns;
  }

  public Consumer<String> warnings() {
    return warnings.orElse(notes);
  }

  /** Returns the monitor that was given here, or else that of the settings. */
  public Monitor monitor() {
    return monitor.equals(Monitor.NONE) ? settings.monitor() : monitor;
  }

  public Consumer<String> notes() {
    return notes;
  }
}
