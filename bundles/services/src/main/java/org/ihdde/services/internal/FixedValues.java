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
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.io.Decimals;
import org.ihdde.model.Expression;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Parameter;
import org.ihdde.model.PartReference;
import org.ihdde.model.Reference;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Simulation;
import org.jspecify.annotations.Nullable;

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
    StringBuilder name = new StringBuilder();
    for (PartReference step : target.getParts()) {
      name.append(step.getPart().getName())
          .append(suffix(step.getIndex(), step.getSecondIndex()))
          .append('.');
    }
    return name + target.getSymbol().getName() + suffix(target.getIndex(), target.getSecondIndex());
  }

  private String suffix(@Nullable Expression index, @Nullable Expression second) {
    return index == null
        ? ""
        : "["
            + Decimals.exact(of(index))
            + (second == null ? "" : "," + Decimals.exact(of(second)))
            + "]";
  }

  /**
   * Returns one of the named parameters that an expression depends on, however indirectly. The
   * parameters of one model count as the same in all its parts.
   */
  static Optional<String> dependence(Expression expression, Set<String> parameters) {
    Model model = (Model) EcoreUtil.getRootContainer(expression);
    Set<EObject> seen = new HashSet<>(List.of(expression));
    Deque<EObject> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      EObject element = open.remove();
      for (String name : element instanceof Parameter ? parameters : Set.<String>of()) {
        if (element.equals(Models.find(model, name).orElse(null))) {
          return Optional.of(name);
        }
      }
      element.eContents().stream().filter(seen::add).forEach(open::add);
      element.eCrossReferences().stream()
          .filter(used -> !(used instanceof Model) && seen.add(used))
          .forEach(open::add);
    }
    return Optional.empty();
  }
}
