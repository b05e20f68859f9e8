package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.Automaton;
import org.ihdde.model.Binary;
import org.ihdde.model.Conditional;
import org.ihdde.model.Expression;
import org.ihdde.model.Mode;

/** Lowers the algebraic equations to residuals. Those in the modes of an automaton take turns. */
final class AlgebraicEquations {
  /** An equation of the flat model, and the first in the source that it stands for. */
  record Residual(Placed<AlgebraicEquation> place, Node value) {}

  private final Graph graph;
  private final Report report;
  private final Values values;

  private AlgebraicEquations(Graph graph, Report report, Values values) {
    this.graph = graph;
    this.report = report;
    this.values = values;
  }

  static List<Residual> lower(
      List<Placed<AlgebraicEquation>> equations, Graph graph, Report report, Values values) {
    AlgebraicEquations lowering = new AlgebraicEquations(graph, report, values);
    List<Residual> residuals = new ArrayList<>();
    Map<List<Object>, List<Placed<AlgebraicEquation>>> byAutomaton = new LinkedHashMap<>();
    for (Placed<AlgebraicEquation> equation : equations) {
      Mode mode = Coverage.modeOf(equation.source());
      if (mode == null) {
        residuals.add(new Residual(equation, lowering.residual(equation)));
      } else {
        byAutomaton
            .computeIfAbsent(
                List.of(mode.eContainer(), equation.context().instance()), key -> new ArrayList<>())
            .add(equation);
      }
    }
    byAutomaton.forEach(
        (key, inModes) -> lowering.addModes((Automaton) key.get(0), inModes, residuals));
    return residuals;
  }

  private void addModes(
      Automaton automaton, List<Placed<AlgebraicEquation>> equations, List<Residual> residuals) {
    Context context = equations.get(0).context().unbound();
    List<Residual> chosen = new ArrayList<>();
    for (Mode mode : automaton.getModes()) {
      List<Placed<AlgebraicEquation>> own =
          equations.stream().filter(each -> mode.equals(Coverage.modeOf(each.source()))).toList();
      Mode first = automaton.getModes().get(0);
      if (mode.equals(first)) {
        own.forEach(each -> chosen.add(new Residual(each, residual(each))));
      } else if (own.size() != chosen.size()) {
        report.error(
            mode,
            context,
            "every mode of '"
                + automaton.getName()
                + "' needs the same number of algebraic equations, but '"
                + first.getName()
                + "' has "
                + chosen.size()
                + " and '"
                + mode.getName()
                + "' has "
                + own.size());
      } else {
        Node active = values.isIn(mode, context.instance(), values.now.time());
        for (int k = 0; k < own.size(); k++) {
          chosen.set(
              k,
              new Residual(
                  chosen.get(k).place(),
                  graph.choose(active, residual(own.get(k)), chosen.get(k).value())));
        }
      }
    }
    residuals.addAll(chosen);
  }

  private Node residual(Placed<AlgebraicEquation> equation) {
    return residual(equation.source().getCondition(), equation.context());
  }

  private Node residual(Expression condition, Context context) {
    if (condition instanceof Conditional choice) {
      Node test = values.expressions.lower(choice.getCondition(), context);
      return test.isLiteral()
          ? residual(test.is(0) ? choice.getWhenFalse() : choice.getWhenTrue(), context)
          : graph.choose(
              test,
              residual(choice.getWhenTrue(), context),
              residual(choice.getWhenFalse(), context));
    }
    Binary sides = (Binary) condition;
    return graph.subtract(
        values.expressions.lower(sides.getLeft(), context),
        values.expressions.lower(sides.getRight(), context));
  }
}
