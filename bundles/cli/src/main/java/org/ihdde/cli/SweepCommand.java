package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;
import org.ihdde.services.Variation;
import org.ihdde.services.report.SweepPlot;
import org.ihdde.services.report.SweepTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Solve a model on a grid of parameter values, on all cores.",
      "Each row has the varied values, a status, and the values at the stop time. A point that"
          + " fails does not stop the others. --plot draws curves for one --vary, and heat maps for"
          + " two."
    },
    footer = "%nExample: ihdde sweep examples/epidemic.ihdde --vary contact=0.1..0.5:41 --of D")
final class SweepCommand extends Job {

  @Mixin ModelOptions source = new ModelOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin SelectionOptions selection = new SelectionOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = "--vary",
      order = 0,
      required = true,
      paramLabel = "NAME=VALUES",
      converter = Arguments.ToVariation.class,
      description =
          "Equally spaced values, as in k=0..1:101, or a list, as in k=1,10,100. Repeat it for a"
              + " grid; the last one changes fastest.")
  List<Variation> grid = new ArrayList<>();

  @Option(
      names = "--threads",
      order = 40,
      paramLabel = "N",
      description = "Use this many threads (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    Model model = source.load(console, outputs);
    RunOptions options =
        selection.applyTo(source.toRunOptions(solver.toSettings(console), console), outputs);
    CsvWriter table = result.openTable(outputs);
    Optional<Image> image = result.openImage(outputs);
    Optional<SweepPlot> plot = image.map(unused -> new SweepPlot(model, grid));
    SweepTable rows = new SweepTable(grid, table, plot, console::say);

    Services.sweep().sweep(model, options, grid, threads, rows);
    table.flush();
    if (image.isPresent()) {
      image.get().draw(plot.orElseThrow().figure());
    }
    outputs.commit();

    rows.summary().ifPresent(console::say);
    return rows.allFailed() ? FAILED : DONE;
  }
}
