package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.search.Objective;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Noise;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.Settings;

/**
 * The objective of a design.
 *
 * @param tightening the factor on the solver's tolerances, at most 1
 * @param stepLimit the steps after which a solve counts as failed
 * @param monitor is asked whether to go on before and during each evaluation
 * @param work receives the most steps that an experiment took in each evaluation, or 0 if it failed
 */
record Residuals(
    Design design,
    Noise noise,
    double tightening,
    long stepLimit,
    Monitor monitor,
    LongConsumer work)
    implements Objective {

  /** Beyond this size, sums of squares overflow. */
  private static final double HUGE = 1e70;

  Residuals with(Noise noise, double tightening) {
    // Tighter tolerances take more steps.
    double more = Math.pow(this.tightening / tightening, 0.25);
    return new Residuals(design, noise, tightening, (long) (stepLimit * more), monitor, work);
  }

  @Override
  public Point at(SimpleMatrix values) throws UnsolvableException {
    int rows = design.measurements.size();
    int size = values.getNumRows();
    SimpleMatrix residuals = new SimpleMatrix(rows, 1);
    SimpleMatrix errors = new SimpleMatrix(rows, 1);
    SimpleMatrix violations = new SimpleMatrix(design.constraintCount(), 1);
    SimpleMatrix jacobian = new SimpleMatrix(rows, size);
    SimpleMatrix constraintJacobian = new SimpleMatrix(design.constraintCount(), size);
    List<String> kinks = new ArrayList<>();
    double accuracy = 0;
    long steps = 0;
    int measured = 0;
    int constrained = 0;
    try {
      requireModerate(values);
      for (Run run : design.runs) {
        Settings settings = run.settings(values, tightening);
        int count = run.experiment.measurements().size();
        int firstRow = measured;
        int firstConstraint = constrained - count;
        Run.Receiver receiver =
            (reading, value, derivatives) -> {
              if (reading >= count) {
                int row = firstConstraint + reading;
                violations.set(row, value);
                constraintJacobian.setRow(row, derivatives);
                return;
              }
              int row = firstRow + reading;
              double weight = 1 / noise.deviation(row);
              double datum = design.measurements.get(row).value();
              residuals.set(row, weight * (value - datum));
              errors.set(row, weight * run.error(value, settings));
              jacobian.setRow(row, derivatives.scale(weight));
            };
        Sensitivities solution = run.solve(values, tightening, stepLimit, monitor, receiver);
        solution.notes().forEach(note -> kinks.add(run.where() + note));
        steps = Math.max(steps, solution.statistics().steps());
        accuracy = Math.max(accuracy, settings.relativeTolerance());
        measured += count;
        constrained += run.experiment.constraints().size();
      }
      requireModerate(residuals, jacobian, violations, constraintJacobian);
    } finally {
      work.accept(steps);
    }
    return new Point(
        values, residuals, jacobian, violations, constraintJacobian, errors, accuracy, kinks);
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
