package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ihdde.model.Model;
import org.ihdde.services.GuaranteeService;
import org.ihdde.services.RunOptions;
import org.ihdde.services.report.BoundsTable;
import org.ihdde.services.report.ReachReport;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Enclosure;
import org.ihdde.verified.Reachability;

/** The results of enclose and reach, with all their digits. */
public final class ProofResults {
  private ProofResults() {}

  public static Results enclose(
      GuaranteeService service, Model model, RunOptions options, ProofOptions proof)
      throws IOException {
    Enclosure enclosure = service.enclose(model, options, proof.bits());
    TableText text = new TableText();
    BoundsTable table = new BoundsTable(text.csv(), List.of("event"), enclosure.variables());
    Optional<SolverException> failure =
        table.fill(() -> enclosure.run(point -> table.add(List.of(point.label()), point.bounds())));
    String ending =
        ending(model, failure, "each event and the end are enclosed to " + proof.bits() + " bits");
    return text.results(model, "Bounds", ending, failure.isPresent(), Optional.empty());
  }

  public static Results reach(
      GuaranteeService service, Model model, RunOptions options, ProofOptions proof)
      throws IOException {
    Reachability plain = service.reach(model, options);
    Reachability ordered = proof.order().map(plain::withOrder).orElse(plain);
    Reachability stepped = proof.step().map(ordered::withStep).orElse(ordered);
    Reachability reach = proof.claim().map(stepped::withClaim).orElse(stepped);
    TableText text = new TableText();
    ReachReport report =
        ReachReport.run(model, reach, proof.claim().orElse(null), proof.tube(), true, text.csv());
    String ending = ending(model, report.failure(), "all solutions lie within the bounds");
    Optional<String> verdict =
        report.verdict().map(sentence -> (report.proven() ? "" : "warning: ") + sentence);
    return text.results(
            model,
            "Bounds",
            verdict.map(first -> first + "\n").orElse("") + ending,
            report.failure().isPresent(),
            report.figure())
        .withNotes(reach.warnings());
  }

  private static String ending(Model model, Optional<SolverException> failure, String success) {
    return model.getName()
        + failure.map(fault -> " failed " + fault.getMessage()).orElse(": " + success + ".");
  }
}
