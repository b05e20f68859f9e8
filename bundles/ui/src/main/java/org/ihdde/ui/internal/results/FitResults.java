package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ihdde.estimation.FitResult;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.FitService;
import org.ihdde.services.report.FitPlot;
import org.ihdde.services.report.FitReport;

/** The results of a fit: the estimates, and each measured variable beside its data. */
public final class FitResults {
  private static final int DIGITS = 5;

  private FitResults() {}

  public static Results of(Model model, FitService.Fitted fitted) throws IOException {
    FitResult fit = fitted.result();
    Sheet sheet =
        new Sheet(
            "Estimates",
            List.of("Parameter", "Estimate", "SD", "95 % from", "to"),
            fit.estimates().size(),
            row -> cells(fit.estimates().get(row)));
    // The name of an experiment's own estimate starts with the experiment, and so is no variable.
    Map<String, Double> shared = new LinkedHashMap<>();
    fit.estimates().stream()
        .filter(estimate -> Models.find(model, estimate.name()).isPresent())
        .forEach(estimate -> shared.put(estimate.name(), estimate.value()));
    boolean converged = fit.status() != FitResult.Status.NOT_CONVERGED;
    return new Results(
            model.getName(),
            List.of(model.getName() + ": " + (converged ? "" : "warning: ") + fit.message()),
            false,
            Solution.NONE,
            Optional.of(FitPlot.of(model, fitted)),
            sheet,
            out -> FitReport.write(fit, new CsvWriter(out)),
            Optional.empty(),
            shared)
        .withNotes(FitReport.summary(fit))
        .withNotes(fit.notes());
  }

  private static List<String> cells(FitResult.Estimate estimate) {
    Stream<String> numbers =
        Stream.of(
                OptionalDouble.of(estimate.value()),
                estimate.deviation(),
                estimate.lower(),
                estimate.upper())
            .map(number -> Sheet.cell(number.orElse(Double.NaN), DIGITS));
    return Stream.concat(Stream.of(estimate.name()), numbers).toList();
  }
}
