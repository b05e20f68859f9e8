package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.FmuExport;
import org.ihdde.fmu.Verification;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Monitor;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link ExportService}. */
@Component
public final class Exporter implements ExportService {
  private record Written(Path file, List<String> platforms, Optional<Agreement> agreement)
      implements Fmu {}

  private record Compared(boolean passed, String report) implements Agreement {}

  @Override
  public Fmu export(Model model, RunOptions options, ExportOptions form, Path target)
      throws IOException {
    if (options.inputTable().isPresent()) {
      throw new IllegalArgumentException("an FMU takes its inputs from the master, not a table");
    }
    Setup setup = Setup.withoutInputs(model, options);
    FmuExport export =
        FmuExport.of(setup.problem())
            .withSource(Models.print(model))
            .withSourceFiles(SourceFiles.of(model))
            .withDescription(Objects.requireNonNullElse(model.getDescription(), ""))
            .withVersion(form.fmiVersion() == 2 ? FmiVersion.FMI_2 : FmiVersion.FMI_3)
            .withRuntime(form.runtime())
            .withCSources(form.cSources())
            .withCompilation(form.compilation())
            .withNotes(options.notes())
            .withSettings(setup.settings().withMonitor(Monitor.NONE));
    Path file = Files.isDirectory(target) ? target.resolve(export.identifier() + ".fmu") : target;
    Span span = Span.of(setup.problem(), setup.settings());
    if (form.verification() && !(span.stop() > span.start() && Double.isFinite(span.stop()))) {
      throw new IllegalArgumentException("verifying needs a finite stop time after the start");
    }
    proceed(options, 0.2);
    List<String> platforms = export.write(file);
    if (!form.verification()) {
      return new Written(file, platforms, Optional.empty());
    }
    proceed(options, 0.5);
    return new Written(file, platforms, Optional.of(verify(export, file)));
  }

  /** The file is in place by now, so a master that cannot run is no failure of the export. */
  private static Agreement verify(FmuExport export, Path file) {
    try {
      Verification result = export.verify(file);
      return new Compared(result.passed(), result.report());
    } catch (IOException e) {
      return new Compared(false, "The FMU could not be verified: " + e.getMessage());
    }
  }

  private static void proceed(RunOptions options, double fraction) {
    if (!options.monitor().proceed(fraction)) {
      throw new CancellationException("the export was cancelled");
    }
  }
}
