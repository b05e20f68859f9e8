package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.ihdde.estimation.Experiment;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.Unknown;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Box;
import org.ihdde.estimation.internal.statistics.Numbers;
import org.ihdde.estimation.internal.statistics.Oscillation;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;

/** Checks a fit, and numbers the unknowns, measurements and constraints of all its experiments. */
final class Design {
  final List<String> names = new ArrayList<>();
  final List<Measurement> measurements = new ArrayList<>();
  final List<Run> runs = new ArrayList<>();
  final List<Oscillation> oscillations = new ArrayList<>();
  final Box box;

  /** A sentence for each first guess that had to move. */
  final List<String> notes = new ArrayList<>();

  private final List<Integer> runOfMeasurement = new ArrayList<>();
  private final List<String> constraints = new ArrayList<>();
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Double> guesses = new ArrayList<>();

  /** Some unknowns, and the measurements that depend on them and on no other free one. */
  record Block(BitSet unknowns, BitSet rows) {}

  Design(Fit fit) {
    List<Experiment> experiments = fit.experiments();
    checkNames(experiments);
    List<Map<String, Integer>> positions = new ArrayList<>();
    experiments.forEach(experiment -> positions.add(new LinkedHashMap<>()));
    for (Unknown unknown : fit.unknowns()) {
      Experiment first = null;
      for (int e = 0; e < experiments.size(); e++) {
        if (shares(experiments.get(e), unknown.name())) {
          first = first == null ? experiments.get(e) : first;
          positions.get(e).put(unknown.name(), names.size());
        }
      }
      if (first == null) {
        throw new IllegalArgumentException(
            "every experiment sets or estimates its own `"
                + unknown.name()
                + "`, so it cannot be a shared unknown");
      }
      add(unknown.name(), unknown, first);
    }
    for (int e = 0; e < experiments.size(); e++) {
      Experiment experiment = experiments.get(e);
      String prefix = experiment.name().isEmpty() ? "" : experiment.name() + ".";
      for (Unknown unknown : experiment.unknowns()) {
        positions.get(e).put(unknown.name(), names.size());
        add(prefix + unknown.name(), unknown, experiment);
      }
      add(new Run(experiment, positions.get(e), fit.noiseFormulas()));
    }
    if (names.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to estimate");
    }
    box =
        new Box(
            Matrices.vector(names.size(), i -> unknowns.get(i).lower()),
            Matrices.vector(names.size(), i -> unknowns.get(i).upper()),
            Matrices.vector(names.size(), guesses::get));
    checkNoise(fit);
  }

  private void checkNoise(Fit fit) {
    for (Set<String> variables :
        List.of(fit.noise().keySet(), fit.noiseFormulas().keySet(), fit.logNormal())) {
      for (String variable : variables) {
        if (fit.experiments().stream().allMatch(e -> e.problem().indexOf(variable) < 0)) {
          throw new IllegalArgumentException(
              "the model has no variable `" + variable + "` to give a noise level");
        }
      }
    }
    for (int row = 0; row < measurements.size(); row++) {
      Measurement each = measurements.get(row);
      if (each.value() <= 0
          && each.deviation().isEmpty()
          && fit.logNormal().contains(each.variable())) {
        throw new IllegalArgumentException(
            "log-normal noise needs positive measurements, but %s is %s"
                .formatted(measurement(row), Numbers.format(each.value(), 6)));
      }
    }
  }

  private static void checkNames(List<Experiment> experiments) {
    if (experiments.isEmpty()) {
      throw new IllegalArgumentException("there is no experiment to fit");
    }
    Set<String> seen = new HashSet<>();
    for (Experiment experiment : experiments) {
      String name = experiment.name();
      if (!seen.add(name)) {
        throw new IllegalArgumentException("two experiments have the name `" + name + "`");
      }
      if (experiment.measurements().isEmpty()) {
        throw new IllegalArgumentException(
            name.isEmpty()
                ? "there is no measurement to fit"
                : "experiment `" + name + "` has no measurement");
      }
    }
  }

  private static boolean shares(Experiment experiment, String name) {
    return !experiment.fixed().contains(name)
        && experiment.unknowns().stream().noneMatch(own -> own.name().equals(name));
  }

  private void add(String name, Unknown unknown, Experiment experiment) {
    if (names.contains(name)) {
      throw new IllegalArgumentException("`" + name + "` is estimated twice");
    }
    int index = experiment.problem().indexOf(unknown.name());
    Double value =
        Simulation.startValues(experiment.problem(), experiment.settings()).get(unknown.name());
    if (index < 0
        || value == null
        || experiment.problem().variables().get(index).kind() == Variable.Kind.AUTOMATON) {
      throw new IllegalArgumentException(
          "`"
              + unknown.name()
              + "` cannot be estimated: it is no parameter, state, discrete or input of the model");
    }
    double guess = Math.max(unknown.lower(), Math.min(unknown.upper(), value));
    if (guess != value) {
      notes.add(
          "The first guess of %s, %s, lies outside its bounds; the fit starts from %s."
              .formatted(name, Numbers.format(value, 6), Numbers.format(guess, 6)));
    }
    names.add(name);
    unknowns.add(unknown);
    guesses.add(guess);
  }

  private void add(Run run) {
    runs.add(run);
    Map<String, List<Integer>> series = new LinkedHashMap<>();
    for (Measurement measurement : run.experiment.measurements()) {
      series
          .computeIfAbsent(measurement.variable(), name -> new ArrayList<>())
          .add(measurements.size());
      measurements.add(measurement);
      runOfMeasurement.add(runs.size() - 1);
    }
    series
        .values()
        .forEach(rows -> Oscillation.of(measurements, rows).ifPresent(oscillations::add));
    run.experiment
        .constraints()
        .forEach(constraint -> constraints.add("`" + constraint.text() + "`" + suffix(run)));
  }

  /** Returns the position of a measurement's run. */
  int runOf(int row) {
    return runOfMeasurement.get(row);
  }

  /** Returns the measurements of the experiments that estimate an unknown. */
  BitSet rowsOf(int unknown) {
    return rows(run -> runs.get(run).unknowns.containsValue(unknown));
  }

  private BitSet rows(IntPredicate ofRun) {
    BitSet rows = new BitSet();
    for (int run = 0, first = 0; run < runs.size(); run++) {
      int end = first + runs.get(run).experiment.measurements().size();
      rows.set(first, end, ofRun.test(run));
      first = end;
    }
    return rows;
  }

  /** Splits the fit into parts that can be searched apart while some unknowns are fixed. */
  List<Block> blocks(BitSet fixed) {
    List<Block> blocks = new ArrayList<>();
    for (int e = 0; e < runs.size(); e++) {
      int run = e;
      Block block = new Block(new BitSet(), rows(other -> other == run));
      runs.get(e).unknowns.values().forEach(block.unknowns::set);
      block.unknowns.andNot(fixed);
      for (Block other : List.copyOf(blocks)) {
        // Constraints are met for all experiments at once.
        if (other.unknowns.intersects(block.unknowns) || !constraints.isEmpty()) {
          block.unknowns.or(other.unknowns);
          block.rows.or(other.rows);
          blocks.remove(other);
        }
      }
      blocks.add(block);
    }
    blocks.removeIf(block -> block.unknowns.isEmpty());
    return blocks;
  }

  int constraintCount() {
    return constraints.size();
  }

  /** Names a constraint in a sentence. */
  String constraint(int position) {
    return constraints.get(position);
  }

  /** Names a measurement in a sentence. */
  String measurement(int position) {
    Measurement measurement = measurements.get(position);
    return measurement.variable()
        + " at t = "
        + Numbers.format(measurement.time(), 12)
        + suffix(runs.get(runOf(position)));
  }

  private static String suffix(Run run) {
    return run.experiment.name().isEmpty() ? "" : " in experiment " + run.experiment.name();
  }
}
