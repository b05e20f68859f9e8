package org.ihdde.fmu.runtime.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Cosimulation;
import org.jspecify.annotations.Nullable;

/** What the master chooses before a run, and the start values that follow from it. */
final class Preparation {
  /** The positions in {@link #choices}; the start value of each variable follows. */
  private static final int START = 0;

  private static final int STOP = 1;
  private static final int TOLERANCE = 2;
  private static final int VALUES = 3;

  private static final double TIGHTEST_TOLERANCE = 1e-15;

  /** Masters pass a huge stop time for none, which the solver would take for the time scale. */
  private static final double NO_END = 1e12;

  private final PackedModel model;

  /** NaN where the master has chosen nothing. */
  private final double[] choices;

  private @Nullable Map<String, Double> startValues;
  private @Nullable Simulation simulation;

  Preparation(PackedModel model) {
    this.model = model;
    choices = new double[size(model)];
    Arrays.fill(choices, Double.NaN);
  }

  /** Goes on from what {@link #save()} returned, with a stop time no earlier than the given. */
  Preparation(PackedModel model, double[] saved, double stop) {
    this.model = model;
    choices = saved.clone();
    choices[STOP] = Math.max(choices[STOP], stop);
  }

  static int size(PackedModel model) {
    return VALUES + model.problem().variables().size();
  }

  double[] save() {
    return choices.clone();
  }

  void chooseTimes(double start, double stop) {
    if (!Double.isFinite(start) || !(stop >= start)) {
      throw new IllegalArgumentException("a run cannot go from " + start + " to " + stop);
    }
    choose(START, start);
    choose(STOP, stop - start < NO_END ? stop : Double.POSITIVE_INFINITY);
  }

  /** Masters pass tolerances meant for other solvers, or 0 for none: that merits no error. */
  void chooseTolerance(double tolerance, Messages messages) {
    boolean usable = tolerance > 0 && tolerance < 1;
    choose(TOLERANCE, usable ? Math.max(tolerance, TIGHTEST_TOLERANCE) : Double.NaN);
    if (choices[TOLERANCE] != tolerance) {
      messages.add(
          Messages.WARNING,
          "the tolerance " + tolerance + " is out of range; using " + relativeTolerance());
    }
  }

  void chooseValue(int variable, double value) {
    choose(VALUES + variable, value);
  }

  private void choose(int position, double value) {
    choices[position] = value;
    startValues = null;
    simulation = null;
  }

  double stopTime() {
    return chosen(STOP) ? choices[STOP] : Double.POSITIVE_INFINITY;
  }

  double startTime() {
    return startValue("time.start");
  }

  /** Returns a variable's value before any event at the start. */
  double value(int index) {
    Variable variable = model.problem().variables().get(index);
    return variable.kind() == Variable.Kind.OUTPUT
        ? simulation().valueBefore(index)
        : startValue(variable.name());
  }

  private double startValue(String name) {
    if (startValues == null) {
      startValues = Simulation.startValues(model.problem(), settings());
    }
    return Objects.requireNonNull(startValues.get(name));
  }

  /** Returns a new run that waits before the events at its start. */
  Cosimulation waiting() {
    return Cosimulation.prepare(model.problem(), settings());
  }

  private Simulation simulation() {
    if (simulation == null) {
      simulation = Simulation.start(model.problem(), settings());
    }
    return simulation;
  }

  private double relativeTolerance() {
    return chosen(TOLERANCE) ? choices[TOLERANCE] : model.defaults().relativeTolerance();
  }

  private Settings settings() {
    Settings defaults = model.defaults();
    List<Variable> variables = model.problem().variables();
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      if (chosen(VALUES + i)) {
        values.put(variables.get(i).name(), choices[VALUES + i]);
      }
    }
    // The absolute tolerance keeps its ratio, or it would limit the accuracy that was asked for.
    double scale = relativeTolerance() / defaults.relativeTolerance();
    Settings tolerant =
        defaults.hasAbsoluteTolerance()
            ? defaults.withTolerances(relativeTolerance(), scale * defaults.absoluteTolerance())
            : defaults.withRelativeTolerance(relativeTolerance());
    Settings settings = tolerant.withValues(values).withStop(stopTime());
    return chosen(START) ? settings.withStart(choices[START]) : settings;
  }

  private boolean chosen(int position) {
    return !Double.isNaN(choices[position]);
  }
}
