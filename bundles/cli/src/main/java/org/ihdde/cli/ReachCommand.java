package org.ihdde.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.services.Services;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Prove where a model can get to, whatever its disturbances do.",
      "The rows bound each state at each step, for all start values, parameters and disturbances"
          + " within their ranges. The model may have no delays, switches or events. --plot draws"
          + " the bounds with sample solutions inside."
    },
    footer = "%nExample: ihdde reach examples/van-der-pol.ihdde --plot tube.svg")
final class ReachCommand extends Job {
  @Mixin ModelOptions source = new ModelOptions();
  @Mixin ResultOptions result = new ResultOptions();

  @Option(
      names = "--order",
      order = 10,
      paramLabel = "1|2|3",
      description = "The order of the local error (default: whichever is tightest at each step).")
  @Nullable Integer order;

  @Option(
      names = "--step",
      order = 11,
      paramLabel = "H",
      description = "The time between boxes (default: chosen as it goes).")
  @Nullable BigDecimal step;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    Model model = source.load(console, outputs);
    CsvWriter csv = result.openTable(outputs);
    Optional<Image> image = result.openImage(outputs);
    Reachability reach = prepare(model, console);
    reach.warnings().forEach(console::note);

    BoundsTable table = new BoundsTable(csv, "time", reach.variables());
    List<Reachability.Box> boxes = new ArrayList<>();
    Optional<SolverException> failure =
        table.fill(
            () ->
                reach.run(
                    box -> {
                      table.add(BoundsTable.digits(box.time()), box.bounds());
                      image.ifPresent(wanted -> boxes.add(box));
                    }));
    if (image.isPresent()) {
      image.get().draw(new ReachPlot(model, reach, boxes).figure());
    }
    outputs.commit();
    return finish(failure, console);
  }

  private Reachability prepare(Model model, Console console) {
    Reachability reach =
        Services.guarantee().reach(model, source.toRunOptions(Settings.DEFAULT, console));
    if (order != null) {
      reach = reach.withOrder(order);
    }
    return step == null ? reach : reach.withStep(step);
  }
}
