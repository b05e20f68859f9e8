package org.ihdde.estimation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
import org.ihdde.solver.spi.Equations;

/** Solves one experiment, and reads its measurements and constraints off the solution. */
final class Run {
  /** Below this relative tolerance, rounding errors get in the way of long runs. */
  static final double FINEST_TOLERANCE = 1e-11;

  private static final double ROUGHEST_TOLERANCE = 1e-4;

  final Experiment experiment;

  /** The position among all unknowns of each name that this experiment estimates. */
  final Map<String, Integer> unknowns;

  final double start;

  private final List<String> variables;
  private final double[] times;
  private final Settings settings;
  private final double negligible;

  /**
   * Plans the run.
   *
   * @param formulas the output that gives the standard deviation of a measured variable
   */
  Run(Experiment experiment, Map<String, Integer> unknowns, Map<String, String> formulas) {
    this.experiment = experiment;
    this.unknowns = unknowns;
    start =
        Simulation.startValues(experiment.problem(), experiment.settings())
            .getOrDefault("time.start", 0.0);
    Set<String> names = new LinkedHashSet<>();
    DoubleStream.Builder wanted = DoubleStream.builder();
    double size = 0;
    for (Measurement measurement : experiment.measurements()) {
      names.add(measurement.variable());
      if (measurement.deviation().isEmpty()) {
        names.add(formulas.getOrDefault(measurement.variable(), measurement.variable()));
      }
      wanted.add(checked(measurement.time(), "a measurement of", measurement.variable()));
      size = Math.max(size, Math.abs(measurement.value()));
    }
    for (Constraint constraint : experiment.constraints()) {
      names.add(constraint.output());
      wanted.add(checked(constraint.time().orElse(start), "the constraint", constraint.text()));
    }
    times = wanted.build().sorted().distinct().toArray();
    variables = List.copyOf(names);
    for (String variable : variables) {
      if (experiment.problem().indexOf(variable) < 0) {
        throw new IllegalArgumentException(
            where() + "the model has no variable `" + variable + "`");
      }
    }
    Settings given = experiment.settings().withStop(end());
    // An absolute tolerance that is meant for values near 1 would swallow nanomoles.
    double relative = given.relativeTolerance();
    negligible = Math.min(given.absoluteTolerance(), size > 0 ? 1e-3 * relative * size : 1);
    settings = given.hasAbsoluteTolerance() ? given.withTolerances(relative, negligible) : given;
  }

  private double checked(double time, String kind, String name) {
    if (time < start) {
      throw new IllegalArgumentException(
          "%s%s `%s` lies at t = %s, before the start at t = %s"
              .formatted(where(), kind, name, Numbers.format(time, 15), Numbers.format(start, 15)));
    }
    // Turns -0 into 0, which sorting would tell apart.
    return time + 0.0;
  }

  /** Returns whether the model has nothing that could give the residuals a kink or a jump. */
  boolean smooth() {
    Equations equations = Equations.of(experiment.problem());
    return Stream.of(
            equations.switches(),
            equations.events(),
            equations.delays(),
            equations.bounds(),
            equations.corners().places())
        .allMatch(List::isEmpty);
  }

  /** Returns the time of the last measurement or constraint. */
  double end() {
    return times[times.length - 1];
  }

  /** Returns the time at a share of the run. */
  double timeAt(double share) {
    return share >= 1 ? end() : start + share * (end() - start);
  }

  /** Returns the words that place a message in this experiment. */
  String where() {
    return experiment.name().isEmpty() ? "" : "in experiment `" + experiment.name() + "`, ";
  }

  /** Returns the settings for some values of the unknowns, with tolerances times a factor. */
  Settings settings(SimpleMatrix values, double tightening) {
    double relative = settings.relativeTolerance();
    double factor =
        tightening > 1
            ? Math.max(1, Math.min(tightening, ROUGHEST_TOLERANCE / relative))
            : Math.min(1, Math.max(tightening, FINEST_TOLERANCE / relative));
    // Trials would repeat the solver's warnings, or give some that the estimates do not deserve.
    Settings valued =
        settings.withValues(named(values)).withWarningListener(Settings.DEFAULT.warningListener());
    return settings.hasAbsoluteTolerance()
        ? valued.withTolerances(relative * factor, negligible * factor)
        : valued.withRelativeTolerance(relative * factor);
  }

  Map<String, Double> named(SimpleMatrix values) {
    Map<String, Double> named = new HashMap<>();
    unknowns.forEach((name, position) -> named.put(name, values.get(position)));
    return named;
  }

  /** Lets the solver warn the experiment's listener if the user's tolerance swamps a state. */
  void checkTolerance(SimpleMatrix values, Monitor monitor) {
    if (experiment.settings().hasAbsoluteTolerance()) {
      Settings given = experiment.settings().withStop(end()).withValues(named(values));
      try {
        Simulation.start(experiment.problem(), quiet(given, monitor)).advanceTo(end());
      } catch (SolverException e) {
        // A run that fails has given its warnings too.
      }
    }
  }

  private static Settings quiet(Settings settings, Monitor monitor) {
    return settings.withMonitor(monitor).withListener(discontinuity -> {});
  }

  /** Differentiates some variables by the experiment's unknowns. */
  Sensitivities differentiate(Settings used, Monitor monitor, List<String> names, double[] at) {
    SensitivityRequest request =
        new SensitivityRequest(names, List.copyOf(unknowns.keySet()))
            .withTimes(at)
            .withOneSided(true);
    return Sensitivities.of(experiment.problem(), quiet(used, monitor), request);
  }

  /** Returns the derivatives of a value by all unknowns, as a row. */
  SimpleMatrix gradient(Sensitivities solution, int row, int variable, int size) {
    SimpleMatrix gradient = new SimpleMatrix(1, size);
    int parameter = 0;
    for (int position : unknowns.values()) {
      gradient.set(position, solution.derivative(row, variable, parameter++));
    }
    return gradient;
  }

  /** Solves the experiment up to a time. */
  Solution solve(
      SimpleMatrix values, double tightening, double until, long stepLimit, Monitor monitor)
      throws UnsolvableException {
    double[] at = Arrays.stream(times).filter(time -> time <= Math.max(until, times[0])).toArray();
    Settings trial =
        settings(values, tightening)
            .withStop(at[at.length - 1])
            .withStepLimit(Math.min(stepLimit, settings.stepLimit()));
    Sensitivities solution;
    try {
      solution = differentiate(trial, monitor, variables, at);
    } catch (IllegalArgumentException | SolverException e) {
      throw new UnsolvableException(where(), e);
    }
    if (solution.failure().isPresent()) {
      throw new UnsolvableException(where(), solution.failure().get());
    }
    int rows = solution.rows();
    while (rows > 0 && solution.time(rows - 1) < at[rows - 1] - 64 * Math.ulp(at[rows - 1])) {
      rows--;
    }
    if (rows < at.length) {
      throw failure(at[rows], "the model has stopped before this time of the data");
    }
    return new Solution(solution, solution, values, tightening, until, trial.relativeTolerance());
  }

  UnsolvableException failure(double time, String explanation) {
    return new UnsolvableException(
        where(), new SolverException(SolverException.Reason.NOT_FINITE, time, explanation, null));
  }

  /**
   * A value of a solution.
   *
   * @param gradient its derivatives by all unknowns, as a row
   * @param error how far the solver's error may move it
   */
  record Reading(double value, SimpleMatrix gradient, double error) {}

  /** A solve for some values of the unknowns. Immutable. */
  final class Solution {
    final List<String> kinks;
    final long steps;
    final double accuracy;

    private final Sensitivities solution;
    private final Sensitivities slopes;
    private final SimpleMatrix values;
    private final double tightening;
    private final double until;

    private Solution(
        Sensitivities solution,
        Sensitivities slopes,
        SimpleMatrix values,
        double tightening,
        double until,
        double accuracy) {
      this.solution = solution;
      this.slopes = slopes;
      this.values = values.copy();
      this.tightening = tightening;
      this.until = until;
      this.accuracy = accuracy;
      kinks = slopes.notes().stream().map(note -> where() + note).toList();
      steps = solution.statistics().steps();
    }

    Solution withSlopesOf(Solution other) {
      return new Solution(solution, other.slopes, values, tightening, until, accuracy);
    }

    /** Returns whether a solve with these arguments would give the same. */
    boolean isFor(SimpleMatrix other, double otherTightening, double otherUntil) {
      return tightening == otherTightening
          && until == otherUntil
          && unknowns.values().stream().allMatch(i -> values.get(i) == other.get(i));
    }

    /** Reads a variable at the time of a measurement or a constraint. */
    Reading read(String variable, double time) throws UnsolvableException {
      int row = Arrays.binarySearch(times, time + 0.0);
      int column = variables.indexOf(variable);
      double value = solution.value(row, column);
      SimpleMatrix gradient = gradient(slopes, row, column, values.getNumRows());
      if (!Double.isFinite(value) || gradient.hasUncountable()) {
        throw failure(time, "`" + variable + "` or its derivative is not finite");
      }
      double floor = negligible / settings.relativeTolerance();
      return new Reading(value, gradient, accuracy * (Math.abs(value) + floor));
    }
  }
}
