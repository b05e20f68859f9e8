package org.ihdde.services.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.Model;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Stretch;
import org.ihdde.verified.Reachability.Verdict;
import org.ihdde.verified.Reachability.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What a run of reach has shown, beside its table.
 *
 * @param failure why the run ended early, if it did
 * @param verdict a sentence on the claim, if there is one
 * @param proven whether there is a claim, and it is proven
 */
public record ReachReport(
    Optional<Figure> figure,
    Optional<SolverException> failure,
    Optional<String> verdict,
    boolean proven) {
  /**
   * Runs, and writes the table.
   *
   * @param claim the condition that has been set on the run, if any
   * @param tube whether the rows hold throughout the steps, and not at their ends
   */
  public static ReachReport run(
      Model model,
      Reachability prepared,
      @Nullable String claim,
      boolean tube,
      boolean plotted,
      CsvWriter csv)
      throws IOException {
    BoundsTable table =
        new BoundsTable(csv, tube ? List.of("from", "to") : List.of("time"), prepared.variables());
    List<Stretch> stretches = new ArrayList<>();
    Consumer<Stretch> onStretch =
        stretch -> {
          if (plotted) {
            stretches.add(stretch);
          }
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
    Reachability reach = tube || plotted ? prepared.withTube(onStretch) : prepared;
    List<Verdict> verdicts = new ArrayList<>();
    Optional<SolverException> failure =
        table.fill(claim == null ? () -> reach.run(onBox) : () -> verdicts.add(reach.prove(onBox)));
    Optional<Figure> figure =
        plotted ? Optional.of(new ReachPlot(model, reach, stretches).figure()) : Optional.empty();
    if (claim == null || verdicts.isEmpty()) {
      return new ReachReport(figure, failure, Optional.empty(), false);
    }
    Verdict verdict = verdicts.get(0);
    return new ReachReport(
        figure,
        verdict.failure(),
        Optional.of(judge(claim, verdict, reach.variables())),
        verdict.proven());
  }

  private static String judge(String claim, Verdict verdict, List<String> states) {
    if (verdict.proven()) {
      return "proven for all solutions at all times: " + claim;
    }
    return "`"
        + claim
        + "` is not proven from t = "
        + BoundsTable.digits(verdict.doubt().orElseThrow())
        + " on. "
        + verdict
            .violation()
            .map(violation -> describe(violation, states))
            .orElse(
                "No simulated solution violates it, so it may hold; a shorter --step or narrower ranges give tighter bounds");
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
}
