package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.Constraint;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.search.Objective;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Noise;
import org.ihdde.estimation.internal.statistics.Numbers;

/**
 * The objective of a design.
 *
 * @param tightening the factor on the solver's tolerances
 * @param horizon the share of each run that is solved; later measurements have no residual
 */
record Residuals(Design design, Noise noise, double tightening, double horizon, Solves solves)
    implements Objective {

  /** Beyond this size, sums of squares overflow. */
  private static final double HUGE = 1e70;

  private static final double ROOT_TWO = Math.sqrt(2);

  /** A measurement beside the model, on the scale on which its noise is Gaussian. */
  record Comparison(Measurement measurement, double fitted, double deviation, boolean logarithmic)
      implements FitResult.Residual {
    @Override
    public double standardized() {
      double measured = measurement.value();
      return (logarithmic ? Math.log(measured / fitted) : measured - fitted) / deviation;
    }
  }

  Residuals with(Noise other) {
    return new Residuals(design, other, tightening, horizon, solves);
  }

  Residuals with(Solves other) {
    return new Residuals(design, noise, tightening, horizon, other);
  }

  Residuals tightenedTo(double factor) {
    return new Residuals(design, noise, factor, horizon, solves);
  }

  Residuals upTo(double share) {
    return new Residuals(design, noise, tightening, share, solves);
  }

  /** Returns whether a measurement lies within the horizon. */
  boolean covers(int row) {
    return design.measurements.get(row).time()
        <= design.runs.get(design.runOf(row)).timeAt(horizon);
  }

  /** Returns each measurement beside the model. */
  List<FitResult.Residual> comparisons(SimpleMatrix values) throws UnsolvableException {
    List<Run.Solution> solutions = solves.of(design, values, tightening, horizon);
    List<FitResult.Residual> comparisons = new ArrayList<>();
    for (int row = 0; row < design.measurements.size(); row++) {
      Run.Solution solution = solutions.get(design.runOf(row));
      comparisons.add(compare(row, fitted(row, solution), deviation(row, solution)));
    }
    return comparisons;
  }

  private Comparison compare(int row, Run.Reading fitted, Optional<Run.Reading> deviation) {
    return new Comparison(
        design.measurements.get(row),
        fitted.value(),
        deviation.isPresent() ? deviation.get().value() : noise.deviation(row),
        noise.logarithmic(row));
  }

  @Override
  public Point at(SimpleMatrix values) throws UnsolvableException {
    requireModerate(values);
    List<Run.Solution> solutions = solves.of(design, values, tightening, horizon);
    int count = design.measurements.size();
    int rows = noise.hasFormulas() ? 2 * count : count;
    SimpleMatrix residuals = new SimpleMatrix(rows, 1);
    SimpleMatrix errors = new SimpleMatrix(rows, 1);
    SimpleMatrix jacobian = new SimpleMatrix(rows, values.getNumRows());
    double offset = 0;
    for (int row : IntStream.range(0, count).filter(this::covers).toArray()) {
      Run.Solution solution = solutions.get(design.runOf(row));
      Run.Reading fitted = fitted(row, solution);
      Optional<Run.Reading> deviation = deviation(row, solution);
      Comparison comparison = compare(row, fitted, deviation);
      double residual = -comparison.standardized();
      double weight = 1 / comparison.deviation / (comparison.logarithmic ? fitted.value() : 1);
      residuals.set(row, residual);
      // A logarithm has the relative error, however small the value is beside the others.
      errors.set(
          row,
          weight * (comparison.logarithmic ? solution.accuracy * fitted.value() : fitted.error()));
      jacobian.setRow(row, fitted.gradient().scale(weight));
      if (deviation.isPresent()) {
        double score = (1 - residual * residual) / ROOT_TWO;
        residuals.set(count + row, score);
        errors.set(count + row, solution.accuracy);
        jacobian.setRow(
            count + row, deviation.get().gradient().scale(ROOT_TWO / comparison.deviation));
        offset += Math.log(comparison.deviation);
      }
    }
    SimpleMatrix violations = new SimpleMatrix(design.constraintCount(), 1);
    SimpleMatrix constraintJacobian =
        new SimpleMatrix(design.constraintCount(), values.getNumRows());
    readConstraints(solutions, violations, constraintJacobian);
    requireModerate(residuals, jacobian, violations, constraintJacobian);
    return new Point(
        values,
        residuals,
        jacobian,
        violations,
        constraintJacobian,
        errors,
        count,
        offset,
        solutions.stream().mapToDouble(solution -> solution.accuracy).max().orElseThrow(),
        solutions.stream().flatMap(solution -> solution.kinks.stream()).toList());
  }

  @Override
  public boolean smooth() {
    return design.runs.stream().allMatch(Run::smooth);
  }

  private Run.Reading fitted(int row, Run.Solution solution) throws UnsolvableException {
    Measurement measurement = design.measurements.get(row);
    Run.Reading fitted = solution.read(measurement.variable(), measurement.time());
    if (noise.logarithmic(row)) {
      requirePositive(row, fitted, "log-normal noise needs a positive value of `%s`, not %s");
    }
    return fitted;
  }

  /** Returns the standard deviation of a measurement, if a formula gives it. */
  private Optional<Run.Reading> deviation(int row, Run.Solution solution)
      throws UnsolvableException {
    Optional<String> formula = noise.formula(row);
    if (formula.isEmpty()) {
      return Optional.empty();
    }
    Run.Reading deviation = solution.read(formula.get(), design.measurements.get(row).time());
    requirePositive(row, deviation, "the noise of `%s` must be positive, not %s");
    return Optional.of(deviation);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void requirePositive(int row, Run.Reading reading, String fault)
      throws UnsolvableException {
    if (reading.value() <= 0) {
      Measurement measurement = design.measurements.get(row);
      String explanation =
          fault.formatted(measurement.variable(), Numbers.format(reading.value(), 6));
      throw design.runs.get(design.runOf(row)).failure(measurement.time(), explanation);
    }
  }

  private void readConstraints(
      List<Run.Solution> solutions, SimpleMatrix values, SimpleMatrix jacobian)
      throws UnsolvableException {
    int row = 0;
    for (int e = 0; e < solutions.size(); e++) {
      Run run = design.runs.get(e);
      for (Constraint constraint : run.experiment.constraints()) {
        double time = constraint.time().orElse(run.start);
        if (time <= run.timeAt(horizon)) {
          Run.Reading reading = solutions.get(e).read(constraint.output(), time);
          values.set(row, reading.value());
          jacobian.setRow(row, reading.gradient());
        }
        row++;
      }
    }
  }

  private static void requireModerate(SimpleMatrix... matrices) throws UnsolvableException {
    for (SimpleMatrix matrix : matrices) {
      if (matrix.hasUncountable() || matrix.elementMaxAbs() > HUGE) {
        throw new UnsolvableException(
            "",
            new IllegalArgumentException(
                "the model's values are too far from the data to be compared with them"));
      }
    }
  }
}
