package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.search.Contraction;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Combinations;
import org.ihdde.estimation.internal.statistics.Noise;
import org.ihdde.estimation.internal.statistics.Uncertainty;
import org.ihdde.solver.Settings;
import org.jspecify.annotations.Nullable;

/** The report on the best attempt of a fit. */
final class Result implements FitResult {
  private final Design design;
  private final Attempt best;
  private final List<Estimate> estimates;
  private final List<Combinations.Found> combinations;
  private final List<NoiseLevel> levels = new ArrayList<>();
  private final List<Minimum> minima;
  private final List<Residual> residuals;
  private final OptionalDouble kappa;
  private final int evaluations;
  private final List<String> notes;

  private record Value(
      String name,
      double guess,
      double value,
      boolean determined,
      boolean atBound,
      OptionalDouble deviation,
      OptionalDouble lower,
      OptionalDouble upper)
      implements Estimate {}

  private record Level(String variable, double deviation, boolean estimated)
      implements NoiseLevel {}

  private record Comparison(Measurement measurement, double fitted, double deviation)
      implements Residual {}

  Result(
      Fit fit,
      Design design,
      Minima found,
      Progress progress,
      @Nullable UnsolvableException failureAtGuess) {
    this.design = design;
    best = found.best();
    estimates = IntStream.range(0, design.names.size()).mapToObj(this::estimate).toList();
    combinations =
        best.converged()
            ? new Combinations(best.outcome().model(), best.uncertainty(), design.names)
                .find(best.residuals())
            : List.of();
    design.measurements.stream()
        .filter(each -> each.deviation().isEmpty() && fit.noise().containsKey(each.variable()))
        .map(Measurement::variable)
        .distinct()
        .forEach(name -> levels.add(new Level(name, fit.noise().getOrDefault(name, 0.0), false)));
    for (Noise.Group group : best.noise().groups()) {
      if (Noise.knowable(group, best.uncertainty())) {
        levels.add(new Level(group.variable(), best.noise().level(group), true));
      }
    }
    residuals = IntStream.range(0, design.measurements.size()).mapToObj(this::residual).toList();
    kappa =
        best.status() == Status.CONVERGED
            ? new Contraction(best.residuals(), best.outcome().model()).kappa()
            : OptionalDouble.empty();
    minima = found.report();
    evaluations = progress.evaluations();
    notes = new Notes(design, best, this).all(combinations, found, failureAtGuess);
  }

  private Estimate estimate(int i) {
    double value = best.point().values().get(i);
    Optional<Uncertainty.Spread> spread =
        best.converged() ? best.uncertainty().spread(i) : Optional.empty();
    return new Value(
        design.names.get(i),
        design.box.guess().get(i),
        value,
        best.converged() && best.uncertainty().determined(i),
        design.box.onBounds(best.point().values()).get(i),
        from(spread, Uncertainty.Spread::deviation),
        from(spread, known -> Math.max(design.box.lower().get(i), value - known.margin())),
        from(spread, known -> Math.min(design.box.upper().get(i), value + known.margin())));
  }

  private static <T> OptionalDouble from(Optional<T> optional, ToDoubleFunction<T> function) {
    return optional.stream().mapToDouble(function).findAny();
  }

  @Override
  public Status status() {
    return best.status();
  }

  @Override
  public String message() {
    return Notes.ending(design, best);
  }

  @Override
  public int iterations() {
    return best.outcome().iterations();
  }

  @Override
  public int evaluations() {
    return evaluations;
  }

  @Override
  public List<Estimate> estimates() {
    return estimates;
  }

  @Override
  public OptionalDouble covariance(int first, int second) {
    double bound = deviation(first) * deviation(second);
    return Double.isNaN(bound)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Math.max(-bound, Math.min(bound, best.uncertainty().covariance(first, second))));
  }

  @Override
  public OptionalDouble correlation(int first, int second) {
    double bound = deviation(first) * deviation(second);
    return bound > 0
        ? OptionalDouble.of(first == second ? 1 : covariance(first, second).orElseThrow() / bound)
        : OptionalDouble.empty();
  }

  private double deviation(int unknown) {
    return estimates.get(unknown).deviation().orElse(Double.NaN);
  }

  @Override
  public double chiSquare() {
    return 2 * best.point().cost();
  }

  @Override
  public int degreesOfFreedom() {
    return best.uncertainty().degreesOfFreedom();
  }

  @Override
  public OptionalDouble chiSquareProbability() {
    // The upper tail itself keeps its digits where one minus the distribution would be zero.
    return best.converged() && best.noise().groups().isEmpty() && degreesOfFreedom() > 0
        ? OptionalDouble.of(Gamma.regularizedGammaQ(degreesOfFreedom() / 2.0, chiSquare() / 2))
        : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble kappa() {
    return kappa;
  }

  @Override
  public List<NoiseLevel> noise() {
    return List.copyOf(levels);
  }

  @Override
  public List<Combination> combinations() {
    return List.copyOf(combinations);
  }

  @Override
  public List<Minimum> minima() {
    return minima;
  }

  @Override
  public List<Residual> residuals(int experiment) {
    int first = 0;
    for (Run run : design.runs.subList(0, experiment)) {
      first += run.experiment.measurements().size();
    }
    int count = design.runs.get(experiment).experiment.measurements().size();
    return residuals.subList(first, first + count);
  }

  private Residual residual(int row) {
    Measurement measurement = design.measurements.get(row);
    double deviation = best.noise().deviation(row);
    double fitted = measurement.value() + deviation * best.point().residuals().get(row);
    return new Comparison(measurement, fitted, deviation);
  }

  @Override
  public Settings settings(int experiment) {
    return design
        .runs
        .get(experiment)
        .settings(best.point().values(), best.residuals().tightening());
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
