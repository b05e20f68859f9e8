package org.ihdde.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.services.Services;
import org.ihdde.services.report.BoundsTable;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Enclosure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Prove event times and states to any number of digits.",
      "The rows bound the time and each state just before event 1, 2, ..., and at the end."
          + " Decimals in the model and in the options are exact. Delays must be constant."
    },
    footer = "%nExample: ihdde enclose examples/growing-oscillator.ihdde --bits 200")
final class EncloseCommand extends Job {
  @Mixin ModelOptions source = new ModelOptions();

  @Option(
      names = "--bits",
      order = 0,
      paramLabel = "N",
      description = "Make each interval at most 2^-N wide (53).")
  int bits = Enclosure.DEFAULT_BITS;

  @Option(
      names = {"-o", "--output"},
      order = 1,
      paramLabel = "FILE",
      description = ResultOptions.OUTPUT)
  @Nullable Path output;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    Model model = source.load(console, outputs);
    CsvWriter csv = new CsvWriter(outputs.open(output));
    Enclosure enclosure =
        Services.guarantee().enclose(model, source.toRunOptions(Settings.DEFAULT, console), bits);
    BoundsTable table = new BoundsTable(csv, List.of("event"), enclosure.variables());
    Optional<SolverException> failure =
        table.fill(() -> enclosure.run(point -> table.add(List.of(point.label()), point.bounds())));
    outputs.commit();
    return finish(failure, console);
  }
}
