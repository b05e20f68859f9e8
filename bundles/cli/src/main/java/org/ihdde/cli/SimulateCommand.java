package org.ihdde.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Decimals;
import org.ihdde.model.Model;
import org.ihdde.services.Outcome;
import org.ihdde.services.Recorder;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.Services;
import org.ihdde.services.report.TimePlot;
import org.ihdde.services.report.TimeTable;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Statistics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Solve a model, and write the solution as CSV.",
      "The columns are the time, the states, discretes, automata and outputs. By default there are"
          + " 500 equal intervals, and two rows at each jump, left limit first."
    },
    footer = "%nExample: ihdde simulate examples/epidemic.ihdde --set contact=0.3 --at 100,350")
final class SimulateCommand extends Job {
  @Mixin ModelOptions source = new ModelOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin SamplingOptions times = new SamplingOptions();
  @Mixin SelectionOptions selection = new SelectionOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = "--events",
      order = 3,
      paramLabel = "FILE",
      description = "Write each discontinuity with its order, kind, cause and parent, as CSV.")
  @Nullable Path events;

  @Option(
      names = "--stats",
      order = 4,
      description = "Print steps, rejections, evaluations and time on standard error.")
  boolean statistics;

  @Option(
      names = "--verify",
      order = 5,
      description =
          "Solve again by another method at a tighter tolerance, and say how many digits agree.")
  boolean verify;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    Sampling sampling = times.toSampling().orElse(Sampling.DEFAULT);
    Settings settings = solver.toSettings(console);
    Model model = source.load(console, outputs);
    RunOptions options = selection.applyTo(source.toRunOptions(settings, console), outputs);
    CsvWriter table = result.openTable(outputs);
    Optional<Image> image = result.openImage(outputs);
    TimePlot plot = new TimePlot(TimePlot.FINE);
    List<Recorder> recorders = new ArrayList<>(List.of(new TimeTable(table, sampling)));
    if (image.isPresent()) {
      recorders.add(plot);
    }

    long start = System.nanoTime();
    Outcome outcome = solve(model, options, recorders, outputs);
    table.flush();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (image.isPresent()) {
      image.get().draw(plot.figure(model, options, outcome));
    }
    outputs.commit();

    if (statistics) {
      console.say(describe(outcome.statistics(), seconds));
    }
    if (outcome.stoppedByModel()) {
      console.note("the model stopped the run at t = " + Decimals.exact(outcome.time()));
    }
    int status = finish(outcome.failure(), console);
    if (verify) {
      CrossCheck.run(model, options, solver, sampling, outcome, console);
    }
    return status;
  }

  private Outcome solve(Model model, RunOptions options, List<Recorder> recorders, Outputs outputs)
      throws IOException {
    if (events == null) {
      return Services.simulation().stream(model, options, recorders);
    }
    try (EventTable log = new EventTable(outputs.open(events))) {
      RunOptions logged = options.withSettings(options.settings().withListener(log));
      Outcome outcome = Services.simulation().stream(model, logged, recorders);
      log.finish();
      return outcome;
    }
  }

  private static String describe(Statistics work, double seconds) {
    return String.join(
        "\n",
        "steps            " + work.steps(),
        "rejections       " + work.rejections(),
        "evaluations      " + work.evaluations(),
        "Jacobians        " + work.jacobians(),
        "decompositions   " + work.decompositions(),
        "discontinuities  " + work.discontinuities(),
        "time             " + Decimals.rounded(seconds, 3) + " s, with compiling and writing");
  }
}
