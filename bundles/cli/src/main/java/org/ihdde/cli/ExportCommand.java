package org.ihdde.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.model.Model;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService.Agreement;
import org.ihdde.services.ExportService.Fmu;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Export a model as a co-simulation FMU, and print its path.",
      "The values, tolerances, method and stop time given here become the FMU's defaults."
    },
    footer = "%nExample: ihdde export examples/epidemic.ihdde --verify")
final class ExportCommand extends Job {
  @Mixin ModelOptions source = new ModelOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = {"-o", "--output"},
      order = 1,
      paramLabel = "FILE",
      description = "The file, or a folder for it (default: the model's name with .fmu, here).")
  Path target = Path.of("");

  @Option(names = "--fmi", order = 2, paramLabel = "2|3", description = "The FMI version (2).")
  int version = ExportOptions.DEFAULT.fmiVersion();

  @Option(
      names = "--tunable",
      order = 2,
      paramLabel = "NAME",
      split = Arguments.BETWEEN_NAMES,
      splitSynopsisLabel = ",",
      description = "Let the master change these parameters during the run; `all` for all it can.")
  List<String> tunable = new ArrayList<>();

  @Option(
      names = "--source",
      order = 3,
      description = "Add C sources, from which other platforms can build the FMU.")
  boolean cSources;

  @Option(
      names = "--compile",
      order = 4,
      description = "Build the model into the binaries, which is faster. It takes a C compiler.")
  boolean compile;

  @Option(
      names = "--verify",
      order = 5,
      description = "Run the FMU in a master beside a direct solve; status 1 if they disagree.")
  boolean verify;

  @Option(
      names = "--with-runtime",
      order = 6,
      description = "No longer needed: an FMU runs without Java.")
  boolean runtime;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    ExportOptions form =
        ExportOptions.DEFAULT
            .withFmiVersion(version)
            .withTunable(tunable)
            .withRuntime(runtime)
            .withCSources(cSources)
            .withCompilation(compile)
            .withVerification(verify);
    RunOptions options = source.toRunOptions(solver.toSettings(), console);
    Model model = source.load(console, outputs);
    outputs.claim(target);
    Fmu fmu = Services.export().export(model, options, form, target);
    console.print(fmu.file().toString());
    console.say("FMI " + version + " co-simulation, for " + String.join(", ", fmu.platforms()));
    Optional<Agreement> agreement = fmu.agreement();
    agreement.ifPresent(found -> console.say(found.report().stripTrailing()));
    return agreement.map(Agreement::passed).orElse(true) ? DONE : FAILED;
  }
}
