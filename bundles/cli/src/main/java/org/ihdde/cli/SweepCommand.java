package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Decimals;
import org.ihdde.model.Model;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;
import org.ihdde.services.SweepRecorder;
import org.ihdde.services.Variation;
import org.ihdde.solver.Variable;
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
  private static final int MOST_MESSAGES = 3;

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
    Rows rows = new Rows(table, plot, console);

    Services.sweep().sweep(model, options, grid, threads, rows);
    table.flush();
    if (image.isPresent()) {
      image.get().draw(plot.orElseThrow().figure());
    }
    outputs.commit();

    if (rows.failed > 0) {
      String summary = rows.failed + " of " + Labels.count(rows.count, "point", "points");
      console.say((rows.failed == rows.count ? "error: " : "warning: ") + summary + " failed");
    }
    return rows.failed == rows.count ? FAILED : DONE;
  }

  private final class Rows implements SweepRecorder {
    private final CsvWriter csv;
    private final Optional<SweepPlot> plot;
    private final Console console;
    private long count;
    private long failed;

    Rows(CsvWriter csv, Optional<SweepPlot> plot, Console console) {
      this.csv = csv;
      this.plot = plot;
      this.console = console;
    }

    @Override
    public void begin(List<Variable> columns) throws IOException {
      List<String> header = new ArrayList<>(List.of("status", "time"));
      columns.forEach(column -> header.add(column.name()));
      for (Variation variation : grid) {
        // A state has a column for its final value too.
        csv.text(variation.name() + (header.contains(variation.name()) ? ".start" : ""));
      }
      csv.row(header);
      plot.ifPresent(drawing -> drawing.begin(columns));
    }

    @Override
    public void point(Point point) throws IOException {
      for (double value : point.varied()) {
        csv.number(value);
      }
      csv.text(point.status()).numberOrEmpty(point.time());
      for (double value : point.values()) {
        csv.numberOrEmpty(value);
      }
      csv.endRow();
      plot.ifPresent(drawing -> drawing.point(point));
      count++;
      if (point.failure().isPresent() && ++failed <= MOST_MESSAGES) {
        console.say("warning: with " + place(point) + ", " + point.failure().get());
      }
    }

    private String place(Point point) {
      List<String> values = new ArrayList<>();
      for (int axis = 0; axis < grid.size(); axis++) {
        values.add(grid.get(axis).name() + " = " + Decimals.exact(point.varied()[axis]));
      }
      return String.join(" and ", values);
    }
  }
}
