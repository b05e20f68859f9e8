package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ihdde.io.CsvWriter;
import org.ihdde.services.Derivatives;
import org.ihdde.services.report.Labels;
import org.ihdde.solver.Sensitivities;

/** The results of differentiating: a curve for each variable and parameter. */
public final class SensitivityResults {
  private final Derivatives derivatives;
  private final Sensitivities values;

  private SensitivityResults(Derivatives derivatives) {
    this.derivatives = derivatives;
    this.values = derivatives.values();
  }

  public static Results of(String model, Derivatives derivatives) {
    return new SensitivityResults(derivatives).results(model);
  }

  private Results results(String model) {
    double[] times = IntStream.range(0, values.rows()).mapToDouble(derivatives::plotTime).toArray();
    int pairs = times.length == 0 ? 0 : derivatives.variables().size() * parameterCount();
    List<Curve> curves =
        IntStream.range(0, pairs).mapToObj(pair -> curve(pair, times.length)).toList();
    Sheet sheet =
        new Sheet(
            "Derivatives at the last time",
            List.of("Variable", "Parameter", "Derivative"),
            pairs,
            pair -> List.of(variable(pair), parameter(pair), curves.get(pair).last().get()));
    String ending =
        values
            .failure()
            .map(failure -> model + " failed " + failure.getMessage())
            .orElse(model + " was differentiated in " + values.statistics().steps() + " steps.");
    return new Results(
            model + ": sensitivities",
            List.of(ending),
            values.failure().isPresent(),
            new Solution(times, curves, List.of()),
            Optional.empty(),
            sheet,
            out -> write(pairs, new CsvWriter(out)),
            Optional.empty(),
            Map.of())
        .withNotes(values.notes());
  }

  private Curve curve(int pair, int rows) {
    return new Curve(
        Labels.derivative(
            derivatives.variables().get(pair / parameterCount()),
            derivatives.parameters().get(pair % parameterCount())),
        () -> IntStream.range(0, rows).mapToDouble(row -> derivative(row, pair)).toArray(),
        () -> Sheet.cell(derivative(rows - 1, pair)));
  }

  private void write(int pairs, CsvWriter out) throws IOException {
    out.row(List.of("time", "variable", "parameter", "value"));
    for (int row = 0; row < values.rows(); row++) {
      for (int pair = 0; pair < pairs; pair++) {
        out.number(values.time(row)).text(variable(pair)).text(parameter(pair));
        out.number(derivative(row, pair)).endRow();
      }
    }
    out.flush();
  }

  private int parameterCount() {
    return derivatives.parameters().size();
  }

  private String variable(int pair) {
    return derivatives.variables().get(pair / parameterCount()).name();
  }

  private String parameter(int pair) {
    return derivatives.parameters().get(pair % parameterCount()).name();
  }

  private double derivative(int row, int pair) {
    return values.derivative(row, pair / parameterCount(), pair % parameterCount());
  }
}
