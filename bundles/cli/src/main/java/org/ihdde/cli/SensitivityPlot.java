package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.io.plot.Curves;
import org.ihdde.io.plot.Curves.Quantity;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.Model;
import org.ihdde.services.Derivatives;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.Services;
import org.ihdde.services.report.Labels;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.Variable;

/** Draws derivatives over time. That takes a forward run of its own, whatever the table holds. */
final class SensitivityPlot {
  private static final int MOST_CURVES = 64;
  private static final int MOST_PARAMETERS = 16;

  private SensitivityPlot() {}

  static Figure of(Model model, RunOptions options, SensitivityOptions request, Derivatives table)
      throws IOException {
    List<String> parameters = first(table.parameters(), MOST_PARAMETERS);
    List<String> variables = first(table.variables(), MOST_CURVES / parameters.size());
    Derivatives derivatives =
        Services.sensitivity()
            .differentiate(
                model,
                options.withVariables(variables).withNotes(repeated -> {}),
                request
                    .withParameters(parameters)
                    .withAdjoint(false)
                    .withSampling(new Sampling.Intervals(1000)));

    List<Quantity> quantities = new ArrayList<>();
    for (Variable variable : derivatives.variables()) {
      for (Variable parameter : derivatives.parameters()) {
        quantities.add(Labels.derivative(variable, parameter));
      }
    }
    Curves curves = new Curves(quantities);
    Sensitivities values = derivatives.values();
    double[] all = new double[quantities.size()];
    int width = parameters.size();
    for (int next = 0; next < values.rows(); next++) {
      int row = next;
      Arrays.setAll(all, i -> values.derivative(row, i / width, i % width));
      curves.add(derivatives.plotTime(row), all);
    }
    long total = (long) table.variables().size() * table.parameters().size();
    String title = model.getName() + ": sensitivities";
    Figure figure = curves.figure(title, "", "time");
    long shown = figure.panels().stream().mapToLong(panel -> panel.marks().size()).sum();
    String remark =
        values
            .failure()
            .map(failure -> "the curves end " + failure.getMessage())
            .orElse(
                shown == total
                    ? ""
                    : shown + " of " + total + " are shown; choose with --of and --wrt");
    return new Figure(title, remark, figure.panels());
  }

  private static List<String> first(List<Variable> variables, int most) {
    return variables.stream().limit(most).map(Variable::name).toList();
  }
}
