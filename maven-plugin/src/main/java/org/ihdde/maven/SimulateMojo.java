package org.ihdde.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Decimals;
import org.ihdde.io.OutputFile;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.Model;
import org.ihdde.services.Outcome;
import org.ihdde.services.Recorder;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.Services;
import org.ihdde.services.report.TimePlot;
import org.ihdde.services.report.TimeTable;
import org.jspecify.annotations.Nullable;

/** Solves each model, and writes the solution as CSV. A run that fails, fails the build. */
@Mojo(name = "simulate", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public final class SimulateMojo extends SolvingMojo {
  /** The time between rows. By default there are 500 intervals, and two rows at each jump. */
  @Parameter(property = "ihdde.interval")
  private @Nullable Double interval;

  /** The variables and arrays to report. By default, all. */
  @Parameter private List<String> variables = List.of();

  /** The format of a plot beside the table, svg or png. By default there is none. */
  @Parameter(property = "ihdde.plot")
  private @Nullable String plot;

  /** A table that drives the inputs. */
  @Parameter private @Nullable File input;

  @Override
  List<Path> outputs(String stem) {
    if (plot != null && Figure.Format.of(output(stem, plot)).isEmpty()) {
      throw new IllegalArgumentException("plot must be svg or png, not '" + plot + "'");
    }
    return plot == null
        ? List.of(output(stem, "csv"))
        : List.of(output(stem, "csv"), output(stem, plot));
  }

  @Override
  List<?> configuration() {
    return Arrays.asList(super.configuration(), interval, variables);
  }

  @Override
  List<Path> inputs() {
    return input == null ? List.of() : List.of(input.toPath());
  }

  @Override
  String process(Model model, RunOptions common, List<Path> outputs) throws IOException {
    RunOptions options = common.withVariables(variables);
    options = input == null ? options : options.withInputTable(input.toPath());
    Sampling sampling = interval == null ? Sampling.DEFAULT : new Sampling.Every(interval);
    try (OutputFile file = OutputFile.open(outputs.get(0))) {
      CsvWriter table = new CsvWriter(file);
      TimePlot curves = new TimePlot(TimePlot.FINE);
      Recorder rows = new TimeTable(table, sampling);
      Outcome outcome =
          Services.simulation().stream(
              model, options, plot == null ? List.of(rows) : List.of(rows, curves));
      table.flush();
      file.commit();
      if (plot != null) {
        draw(curves.figure(model, options, outcome), outputs.get(1));
      }
      if (outcome.failure().isPresent()) {
        throw outcome.failure().get();
      }
      return "solved to t = " + Decimals.exact(outcome.time()) + ", in " + outputs.get(0);
    }
  }

  private static void draw(Figure figure, Path image) throws IOException {
    try (OutputFile file = OutputFile.open(image)) {
      figure.write(Figure.Format.of(image).orElseThrow(), file);
      file.commit();
    }
  }
}
