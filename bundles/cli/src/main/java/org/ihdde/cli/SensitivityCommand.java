package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.services.Derivatives;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.Services;
import org.ihdde.solver.Sensitivities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Differentiate the solution by parameters, exactly.",
      "By default this is the total derivative of each final value, even if the end moves with the"
          + " parameter. With --at or --interval it is the derivative at fixed times. --plot draws"
          + " the derivatives over the whole run."
    },
    footer = "%nExample: ihdde sensitivity examples/epidemic.ihdde --of D --wrt contact,drugLead")
final class SensitivityCommand extends Job {
  @Mixin ModelOptions source = new ModelOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin SamplingOptions times = new SamplingOptions();
  @Mixin SelectionOptions selection = new SelectionOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = "--wrt",
      order = 0,
      paramLabel = "NAME",
      split = Arguments.BETWEEN_NAMES,
      splitSynopsisLabel = ",",
      description = "These parameters (default: all), or states for their start values.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--adjoint",
      order = 40,
      description = "Go backwards, which is faster for few values and many parameters.")
  boolean adjoint;

  @Option(
      names = "--no-error-control",
      order = 41,
      description = "Choose the steps for the solution alone: faster, but less accurate.")
  boolean withoutErrorControl;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    SensitivityOptions finals =
        SensitivityOptions.DEFAULT
            .withParameters(parameters)
            .withAdjoint(adjoint)
            .withErrorControl(!withoutErrorControl);
    SensitivityOptions request = times.toSampling().map(finals::withSampling).orElse(finals);
    RunOptions options =
        selection.applyTo(source.toRunOptions(solver.toSettings(console), console), outputs);
    Model model = source.load(console, outputs);
    CsvWriter table = result.openTable(outputs);
    Optional<Image> image = result.openImage(outputs);

    Derivatives derivatives = Services.sensitivity().differentiate(model, options, request);
    write(derivatives, table);
    if (image.isPresent()) {
      image.get().draw(SensitivityPlot.of(model, options, request, derivatives));
    }
    outputs.commit();
    return finish(derivatives.values().failure(), console);
  }

  private static void write(Derivatives derivatives, CsvWriter csv) throws IOException {
    csv.row(List.of("time", "variable", "parameter", "value"));
    Sensitivities values = derivatives.values();
    for (int row = 0; row < values.rows(); row++) {
      for (int variable = 0; variable < derivatives.variables().size(); variable++) {
        for (int parameter = 0; parameter < derivatives.parameters().size(); parameter++) {
          csv.number(values.time(row))
              .text(derivatives.variables().get(variable).name())
              .text(derivatives.parameters().get(parameter).name())
              .number(values.derivative(row, variable, parameter))
              .endRow();
        }
      }
    }
    csv.flush();
  }
}
