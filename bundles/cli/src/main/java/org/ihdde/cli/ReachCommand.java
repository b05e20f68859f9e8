package org.ihdde.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.services.Services;
import org.ihdde.services.report.ReachReport;
import org.ihdde.solver.Settings;
import org.ihdde.verified.Reachability;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Prove where a model can get to, whatever its disturbances do.",
      "The rows bound each state at each step, for all start values, parameters and disturbances"
          + " within their ranges. Delays must be constant. --plot draws"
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

  @Option(
      names = "--tube",
      order = 12,
      description = "Write from,to,variable,lower,upper, which hold throughout each step.")
  boolean tube;

  @Option(
      names = "--prove",
      order = 13,
      paramLabel = "CONDITION",
      description =
          "End with status 0 if this is proven for all solutions at all times, else with 1.")
  @Nullable String claim;

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    Model model = source.load(console, outputs);
    CsvWriter csv = result.openTable(outputs);
    Optional<Image> image = result.openImage(outputs);
    Reachability prepared = prepare(model, console);
    prepared.warnings().forEach(console::note);
    ReachReport report = ReachReport.run(model, prepared, claim, tube, image.isPresent(), csv);
    if (image.isPresent()) {
      image.get().draw(report.figure().orElseThrow());
    }
    outputs.commit();
    int status = finish(report.failure(), console);
    report.verdict().ifPresent(report.proven() ? console::say : console::error);
    return report.verdict().isEmpty() ? status : report.proven() ? DONE : FAILED;
  }

  private Reachability prepare(Model model, Console console) {
    Reachability reach =
        Services.guarantee().reach(model, source.toRunOptions(Settings.DEFAULT, console));
    if (claim != null) {
      reach = reach.withClaim(claim);
    }
    if (order != null) {
      reach = reach.withOrder(order);
    }
    return step == null ? reach : reach.withStep(step);
  }
}
