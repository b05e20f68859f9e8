package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.ihdde.compiler.Tuning;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.FmuExport;
import org.ihdde.fmu.Verification;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Problem;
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
        FmuExport.of(form.tunable().isEmpty() ? setup.problem() : tunable(model, setup, form))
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

  private static Problem tunable(Model model, Setup setup, ExportOptions form) {
    List<String> named = new ArrayList<>(form.tunable());
    boolean all = named.removeIf("all"::equals);
    List<String> chosen = new ArrayList<>(Names.of(setup.names().select(named, Names.Use.TUNE)));
    Tuning tuning =
        Tuning.of(
            model, Setup.constants(model, setup.options()), setup.settings().values().keySet());
    if (all) {
      chosen.addAll(tuning.possible());
    }
    Problem problem = tuning.compile(chosen);
    if (all) {
      noteObstacles(tuning.obstacles(), setup.options().notes());
    }
    return problem;
  }

  /** The elements of an array that share a reason share a line. */
  private static void noteObstacles(Map<String, String> obstacles, Consumer<String> notes) {
    Map<List<String>, List<String>> groups = new LinkedHashMap<>();
    obstacles.forEach(
        (name, reason) ->
            groups
                .computeIfAbsent(
                    List.of(Names.withoutIndex(name), reason), key -> new ArrayList<>())
                .add(name));
    for (List<String> names : groups.values()) {
      String others =
          names.size() == 1 ? "" : ", like " + (names.size() - 1) + " more of its array,";
      String first = names.get(0);
      notes.accept("`" + first + "`" + others + " is not tunable: " + obstacles.get(first));
    }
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
