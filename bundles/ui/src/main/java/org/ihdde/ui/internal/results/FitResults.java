package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.estimation.FitResult;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Decimals;
import org.ihdde.services.FitService;
import org.ihdde.services.Sampling;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Variable;

/** The results of a fit: the estimates, and each measured variable beside its data. */
public final class FitResults {
  private static final int DIGITS = 5;

  private FitResults() {}

  public static Results of(String model, FitService.Fitted fitted, Sampling sampling)
      throws IOException {
    FitResult fit = fitted.result();
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < fitted.experiments().size(); i++) {
      FitService.FittedExperiment experiment = fitted.experiments().get(i);
      Trajectory run = experiment.curves(sampling);
      double[] times = run.times();
      for (Variable variable : run.variables()) {
        String name = variable.name();
        double[] values = run.values(name);
        curves.add(
            new Curve(
                experiment.name().isEmpty() ? name : experiment.name() + "." + name,
                variable.unit(),
                times,
                () -> values,
                values.length == 0 ? "" : Sheet.cell(values[values.length - 1]),
                measured(fit.residuals(i), name),
                true));
      }
    }
    Sheet sheet =
        new Sheet(
            "Estimates, with 95 % intervals",
            List.of("Parameter", "Estimate", "SD", "Lower", "Upper"),
            fit.estimates().size(),
            row -> cells(fit.estimates().get(row)));
    String ending =
        (model
                + ": "
                + fit.message()
                + " Chi-square is "
                + Decimals.rounded(fit.chiSquare(), DIGITS))
            + (" with " + fit.degreesOfFreedom() + " degrees of freedom.");
    return new Results(List.of(ending), curves, List.of(), sheet, out -> write(fit, out))
        .withNotes(fit.notes());
  }

  private static List<Curve.Measured> measured(List<FitResult.Residual> residuals, String name) {
    return residuals.stream()
        .map(FitResult.Residual::measurement)
        .filter(measurement -> measurement.variable().equals(name))
        .map(measurement -> new Curve.Measured(measurement.time(), measurement.value()))
        .toList();
  }

  private static List<String> cells(FitResult.Estimate estimate) {
    Stream<String> numbers =
        Arrays.stream(numbers(estimate)).mapToObj(number -> Sheet.cell(number, DIGITS));
    return Stream.concat(Stream.of(estimate.name()), numbers).toList();
  }

  private static void write(FitResult fit, CsvWriter out) throws IOException {
    out.row(List.of("parameter", "estimate", "sd", "lower", "upper"));
    for (FitResult.Estimate estimate : fit.estimates()) {
      out.text(estimate.name());
      Arrays.stream(numbers(estimate)).forEach(out::numberOrEmpty);
      out.endRow();
    }
  }

  private static double[] numbers(FitResult.Estimate estimate) {
    return new double[] {
      estimate.value(),
      estimate.deviation().orElse(Double.NaN),
      estimate.lower().orElse(Double.NaN),
      estimate.upper().orElse(Double.NaN)
    };
  }
}
