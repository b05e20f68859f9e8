package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.Constraint;
import org.ihdde.estimation.Experiment;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Numbers;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;

/** Solves one experiment, and reads its measurements and constraints off the solution. */
final class Run {
  /** Below this relative tolerance, rounding errors get in the way of long runs. */
  static final double FINEST_TOLERANCE = 1e-11;

  final Experiment experiment;

  /** What each measurement reads, followed by what each constraint reads. */
  private final List<Reading> readings = new ArrayList<>();

  private final Map<String, Integer> unknowns;
  private final SensitivityRequest request;
  private final double[] times;
  private final Settings settings;
  private final double negligible;

  private record Reading(String variable, int column, int row) {}

  /** Receives a value and its derivatives by all unknowns. */
  @FunctionalInterface
  interface Receiver {
    void accept(int reading, double value, SimpleMatrix derivatives);
  }

  /**
   * Plans the run.
   *
   * @param unknowns the position among all unknowns of each name that this experiment estimates
   */
  Run(Experiment experiment, Map<String, Integer> unknowns) {
    this.experiment = experiment;
    this.unknowns = unknowns;
    double start =
        Simulation.startValues(experiment.problem(), experiment.settings())
            .getOrDefault("time.start", 0.0);
    List<String> names = new ArrayList<>();
    DoubleStream.Builder wanted = DoubleStream.builder();
    double size = 0;
    for (Measurement measurement : experiment.measurements()) {
      names.add(measurement.variable());
      wanted.add(checked(measurement.time(), start, "a measurement of", measurement.variable()));
      size = Math.max(size, Math.abs(measurement.value()));
    }
    for (Constraint constraint : experiment.constraints()) {
      names.add(constraint.output());
      wanted.add(
          checked(constraint.time().orElse(start), start, "the constraint", constraint.text()));
    }
    double[] all = wanted.build().toArray();
    times = Arrays.stream(all).sorted().distinct().toArray();
    List<String> variables = names.stream().distinct().toList();
    for (String variable : variables) {
      if (experiment.problem().indexOf(variable) < 0) {
        throw new IllegalArgumentException(
            where() + "the model has no variable `" + variable + "`");
      }
    }
    for (int i = 0; i < all.length; i++) {
      String name = names.get(i);
      readings.add(new Reading(name, variables.indexOf(name), Arrays.binarySearch(times, all[i])));
    }
    request =
        new SensitivityRequest(variables, List.copyOf(unknowns.keySet()))
            .withTimes(times)
            .withOneSided(true);
    Settings given = experiment.settings().withStop(times[times.length - 1]);
    // An absolute tolerance that is meant for values near 1 would swallow nanomoles.
    double relative = given.relativeTolerance();
    negligible = Math.min(given.absoluteTolerance(), size > 0 ? 1e-3 * relative * size : 1);
    settings = given.hasAbsoluteTolerance() ? given.withTolerances(relative, negligible) : given;
  }

  /** Returns how far the solver's error may move a value, in a solve with these settings. */
  double error(double value, Settings used) {
    double tightening = used.relativeTolerance() / settings.relativeTolerance();
    return used.relativeTolerance() * Math.abs(value) + tightening * negligible;
  }

  private double checked(double time, double start, String kind, String name) {
    if (time < start) {
      throw new IllegalArgumentException(
          "%s%s `%s` lies at t = %s, before the start at t = %s"
              .formatted(where(), kind, name, Numbers.format(time, 15), Numbers.format(start, 15)));
    }
    // Turns -0 into 0, which sorting would tell apart.
    return time + 0.0;
  }

  /** Returns the words that place a message in this experiment. */
  String where() {
    return experiment.name().isEmpty() ? "" : "in experiment `" + experiment.name() + "`, ";
  }

  /** Returns the settings for some values of the unknowns, with tolerances times a factor. */
  Settings settings(SimpleMatrix values, double tightening) {
    Map<String, Double> named = new HashMap<>();
    unknowns.forEach((name, position) -> named.put(name, values.get(position)));
    double relative = settings.relativeTolerance();
    double factor = Math.min(1, Math.max(tightening, FINEST_TOLERANCE / relative));
    Settings valued = settings.withValues(named);
    return settings.hasAbsoluteTolerance()
        ? valued.withTolerances(relative * factor, negligible * factor)
        : valued.withRelativeTolerance(relative * factor);
  }

  /** Solves the experiment, and hands each reading to a receiver. */
  Sensitivities solve(
      SimpleMatrix values, double tightening, long stepLimit, Monitor monitor, Receiver receiver)
      throws UnsolvableException {
    Sensitivities solution;
    try {
      Settings trial =
          settings(values, tightening)
              .withStepLimit(Math.min(stepLimit, settings.stepLimit()))
              .withMonitor(monitor)
              .withListener(discontinuity -> {});
      solution = Sensitivities.of(experiment.problem(), trial, request);
    } catch (IllegalArgumentException | SolverException e) {
      throw new UnsolvableException(where(), e);
    }
    if (solution.failure().isPresent()) {
      throw new UnsolvableException(where(), solution.failure().get());
    }
    int rows = solution.rows();
    while (rows > 0 && solution.time(rows - 1) < times[rows - 1] - 64 * Math.ulp(times[rows - 1])) {
      rows--;
    }
    if (rows < times.length) {
      throw failure(times[rows], "the model has stopped before this time of the data");
    }
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      double value = solution.value(reading.row, reading.column);
      SimpleMatrix derivatives = new SimpleMatrix(1, values.getNumRows());
      int parameter = 0;
      for (int position : unknowns.values()) {
        derivatives.set(position, solution.derivative(reading.row, reading.column, parameter++));
      }
      if (!Double.isFinite(value) || derivatives.hasUncountable()) {
        throw failure(
            times[reading.row], "`" + reading.variable + "` or its derivative is not finite");
      }
      receiver.accept(i, value, derivatives);
    }
    return solution;
  }

  private UnsolvableException failure(double time, String explanation) {
    return new UnsolvableException(
        where(), new SolverException(SolverException.Reason.NOT_FINITE, time, explanation, null));
  }
}
