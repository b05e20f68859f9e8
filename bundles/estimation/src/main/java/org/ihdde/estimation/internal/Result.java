package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.special.Gamma;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.search.Contraction;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Combinations;
import org.ihdde.estimation.internal.statistics.Noise;
import org.ihdde.estimation.internal.statistics.Uncertainty;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Sensitivities;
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
      OptionalDouble upper,
      boolean doubtful,
      Optional<Profile> profile)
      implements Estimate {}

  private record Level(String variable, double deviation, boolean estimated, boolean logarithmic)
      implements NoiseLevel {}

  private record Band(List<Double> values, List<Double> margins) implements ConfidenceBand {}

  Result(
      Fit fit,
      Design design,
      Minima found,
      Intervals intervals,
      Progress progress,
      @Nullable UnsolvableException failureAtGuess) {
    this.design = design;
    best = found.best();
    estimates =
        IntStream.range(0, design.names.size()).mapToObj(i -> estimate(i, intervals)).toList();
    combinations =
        best.converged()
            ? new Combinations(best.outcome().model(), best.uncertainty(), design.names)
                .find(best.residuals())
            : List.of();
    design.measurements.stream()
        .filter(each -> each.deviation().isEmpty() && fit.noise().containsKey(each.variable()))
        .map(Measurement::variable)
        .distinct()
        .forEach(
            name ->
                levels.add(
                    new Level(
                        name,
                        fit.noise().getOrDefault(name, 0.0),
                        false,
                        fit.logNormal().contains(name))));
    for (Noise.Group group : best.noise().groups()) {
      if (group.knowable()) {
        levels.add(
            new Level(
                group.variable(),
                best.noise().level(group),
                true,
                fit.logNormal().contains(group.variable())));
      }
    }
    try {
      residuals = best.residuals().comparisons(best.point().values());
    } catch (UnsolvableException e) {
      throw new IllegalStateException("the estimates have lost their solution", e);
    }
    kappa =
        best.status() == Status.CONVERGED
                && !best.point().scored()
                && best.uncertainty().hopelessDirections() == 0
            ? new Contraction(best.residuals(), best.outcome().model()).kappa()
            : OptionalDouble.empty();
    minima = found.report();
    evaluations = progress.evaluations();
    notes = new Notes(design, best, this).all(combinations, found, intervals, failureAtGuess);
  }

  private Estimate estimate(int i, Intervals intervals) {
    double value = best.point().values().get(i);
    Optional<Uncertainty.Spread> spread =
        best.converged() ? best.uncertainty().spread(i) : Optional.empty();
    return new Value(
        design.names.get(i),
        design.box.guess().get(i),
        value,
        best.converged() && best.uncertainty().determined(i),
        design.box.onBounds(best.point().values()).get(i),
        spread.stream().mapToDouble(Uncertainty.Spread::deviation).findAny(),
        intervals.limit(i, -1),
        intervals.limit(i, 1),
        intervals.doubtful(i),
        intervals.profile(i));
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
    return Math.pow(best.point().misfits().normF(), 2);
  }

  @Override
  public double logLikelihood() {
    return best.logLikelihood();
  }

  @Override
  public double aic() {
    int size = design.names.size();
    LinearProblem problem = best.outcome().model().problem();
    int free =
        new LinearProblem(
                new SimpleMatrix(0, size),
                problem.constraints(),
                problem.units(),
                problem.accuracy(),
                0)
            .inverse()
            .kernel()
            .getNumCols();
    return 2 * (free + best.noise().groups().size() - logLikelihood());
  }

  @Override
  public int degreesOfFreedom() {
    return best.uncertainty().degreesOfFreedom();
  }

  @Override
  public OptionalDouble chiSquareProbability() {
    // The upper tail itself keeps its digits where one minus the distribution would be zero.
    return best.converged() && !best.uncertainty().estimatesNoise() && degreesOfFreedom() > 0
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

  @Override
  public ConfidenceBand band(int experiment, String variable, double... times) {
    List<Double> values = new ArrayList<>();
    List<Double> margins = new ArrayList<>();
    Run run = design.runs.get(experiment);
    if (best.converged() && times.length > 0) {
      Settings settings = settings(experiment).withStop(times[times.length - 1]);
      Sensitivities curve = run.differentiate(settings, Monitor.NONE, List.of(variable), times);
      for (int row = 0; row < curve.rows(); row++) {
        values.add(curve.value(row, 0));
        margins.add(
            best.uncertainty()
                .margin(run.gradient(curve, row, 0, design.names.size()).transpose()));
      }
    }
    return new Band(values, margins);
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
