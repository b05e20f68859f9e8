package org.ihdde.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.services.Services;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Stretch;
import org.ihdde.verified.Reachability.Verdict;
import org.ihdde.verified.Reachability.Violation;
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
    BoundsTable table =
        new BoundsTable(csv, tube ? List.of("from", "to") : List.of("time"), prepared.variables());
    List<Stretch> stretches = new ArrayList<>();
    Consumer<Stretch> onStretch =
        stretch -> {
          image.ifPresent(wanted -> stretches.add(stretch));
          if (tube) {
            table.add(
                List.of(BoundsTable.digits(stretch.from()), BoundsTable.digits(stretch.to())),
                stretch.bounds());
          }
        };
    Consumer<Box> onBox =
        box -> {
          if (!tube) {
            table.add(List.of(BoundsTable.digits(box.time())), box.bounds());
          }
        };
    Reachability reach = tube || image.isPresent() ? prepared.withTube(onStretch) : prepared;
    List<Verdict> verdicts = new ArrayList<>();
    Optional<SolverException> failure =
        table.fill(claim == null ? () -> reach.run(onBox) : () -> verdicts.add(reach.prove(onBox)));
    if (image.isPresent()) {
      image.get().draw(new ReachPlot(model, reach, stretches).figure());
    }
    outputs.commit();
    return verdicts.isEmpty()
        ? finish(failure, console)
        : judge(verdicts.get(0), reach.variables(), console);
  }

  private int judge(Verdict verdict, List<String> states, Console console) {
    if (verdict.proven()) {
      console.say("proven for all solutions at all times: " + claim);
      return DONE;
    }
    verdict.failure().ifPresent(cause -> console.error(cause.getMessage()));
    console.error(
        "`"
            + claim
            + "` is not proven from t = "
            + BoundsTable.digits(verdict.doubt().orElseThrow())
            + " on. "
            + verdict
                .violation()
                .map(violation -> describe(violation, states))
                .orElse(
                    "No simulated solution violates it, so it may hold; a shorter --step or narrower ranges give tighter bounds"));
    return FAILED;
  }

  private static String describe(Violation violation, List<String> states) {
    StringJoiner point = new StringJoiner(", ");
    for (int i = 0; i < states.size(); i++) {
      point.add(states.get(i) + " = " + brief(violation.point().values().get(i)));
    }
    StringJoiner start = new StringJoiner(", ", "; it starts from ", "").setEmptyValue("");
    violation.values().forEach((name, value) -> start.add(name + " = " + brief(value)));
    return "A simulated solution violates it at t = "
        + brief(violation.point().time())
        + (states.isEmpty() ? "" : ", with " + point)
        + start;
  }

  private static String brief(double value) {
    return BoundsTable.digits(new BigDecimal(value, new MathContext(7)).stripTrailingZeros());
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
