package org.ihdde.services.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.io.Decimals;
import org.ihdde.model.Expression;
import org.ihdde.model.Model;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Parameter;
import org.ihdde.model.Reference;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Simulation;

/** The values of expressions that use only constants and parameters, such as a fit's bounds. */
final class FixedValues {
  private final Map<Expression, Double> values = new HashMap<>();

  /** Evaluates expressions of a model, with the options' values. */
  FixedValues(Model model, RunOptions options, List<Expression> expressions) {
    ModelCopy copy = new ModelCopy(model);
    Map<Expression, String> probes = new HashMap<>();
    for (Expression expression : expressions) {
      if (expression instanceof NumberLiteral literal) {
        values.put(expression, literal.getValue().doubleValue());
      } else {
        probes.put(expression, copy.probe(expression));
      }
    }
    if (!probes.isEmpty()) {
      Setup setup = Setup.ofCopy(copy, options);
      Map<String, Double> found = Simulation.startValues(setup.problem(), setup.settings());
      probes.forEach((expression, name) -> values.put(expression, found.get(name)));
    }
  }

  double of(Expression expression) {
    return Objects.requireNonNull(values.get(expression));
  }

  /** Returns the name that results give to a variable, an array or an element. */
  String nameOf(Reference target) {
    String name = target.getSymbol().getName();
    Expression index = target.getIndex();
    return index == null ? name : name + "[" + Decimals.exact(of(index)) + "]";
  }

  /** Returns one of the named parameters that an expression depends on, however indirectly. */
  static Optional<String> dependence(Expression expression, Set<String> parameters) {
    Set<EObject> seen = new HashSet<>(List.of(expression));
    Deque<EObject> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      EObject element = open.remove();
      if (element instanceof Parameter parameter && parameters.contains(parameter.getName())) {
        return Optional.of(parameter.getName());
      }
      element.eContents().stream().filter(seen::add).forEach(open::add);
      element.eCrossReferences().stream().filter(seen::add).forEach(open::add);
    }
    return Optional.empty();
  }
}
