package org.ihdde.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Declaration;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.jspecify.annotations.Nullable;

/** Applies all rules to a model. */
public final class Validation {
  private Validation() {}

  /** Adds the problems of meaning to those that the reader found. */
  public static void complete(Reading reading) {
    if (reading.skipped() != null) {
      Problems problems = reading.problems();
      check(reading.model(), new Report(problems, problems.hasErrors(), reading.skipped(), null));
    }
  }

  /** Returns what keeps a model from being written as text that reads back the same. */
  public static Problems ofForm(Model model) {
    Problems problems = new Problems();
    Report report = new Report(problems, false, Set.of(), null);
    if (new StructureRules(report).check(model) && !problems.hasErrors()) {
      new NameRules(report).check(model);
      ImportRules.requireImports(model, report);
    }
    return problems;
  }

  /** The invariant of {@link Model}, which the generated {@code EValidator} calls. */
  public static boolean diagnose(Model model, @Nullable DiagnosticChain diagnostics) {
    Problems problems = new Problems();
    BiConsumer<EObject, ModelProblem> listener =
        (element, problem) -> {
          if (diagnostics != null) {
            int severity = problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING;
            Object[] data = {element, problem};
            diagnostics.add(
                new BasicDiagnostic(severity, "org.ihdde.model", 0, problem.message(), data));
          }
        };
    check(model, new Report(problems, false, Set.of(), listener));
    if (!problems.hasErrors()) {
      for (ModelProblem problem : ExpansionCheck.apply(model)) {
        problems.add(problem);
        listener.accept(ExpansionCheck.elementAt(model, problem.position()), problem);
      }
    }
    return !problems.hasErrors();
  }

  private static void check(Model model, Report report) {
    new ImportRules(Validation::checkMeaning).check(model, report);
  }

  private static void checkMeaning(Model model, Report report) {
    new NameRules(report).check(model);
    DefinitionOrder order = new DefinitionOrder();
    List<Declaration> definitions = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      definitions.addAll(order.upTo(declaration));
    }
    order.reportCycles(report);

    Inference inference = new Inference();
    DeclaredValues values = new DeclaredValues(definitions);
    Dependence dependence = new Dependence(report, inference);
    ExpressionRules expressions =
        new ExpressionRules(report, inference, dependence, new PastRules(report, values, model));
    SlotRules slots = new SlotRules(report, expressions, dependence, values);
    new DeclarationRules(report, slots).check(model, definitions);
    new EstimationRules(report, slots, inference).check(model);
    new EquationRules(report).check(model);
  }
}
