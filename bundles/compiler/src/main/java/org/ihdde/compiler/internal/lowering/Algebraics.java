package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ihdde.compiler.flat.FlatAlgebraic;
import org.ihdde.compiler.flat.FlatBlock;
import org.ihdde.compiler.flat.FlatSupply;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Variable.Kind;
import org.ihdde.solver.spi.Declaration;

/** The algebraic variables of a model, and their equations. */
final class Algebraics {
  final List<Element> elements;

  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Values values;
  private List<AlgebraicEquations.Residual> residuals = List.of();

  /** Takes the variables, with the positions of their discretes set. */
  Algebraics(List<Element> elements, Graph graph, Report report, Budget budget, Values values) {
    this.elements = elements;
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.values = values;
    for (int k = 0; k < elements.size(); k++) {
      elements.get(k).unknown = k;
    }
  }

  /** Returns the hidden discretes. */
  List<Quantity> guesses() {
    return elements.stream()
        .map(each -> quantity(each, Declaration.GUESS, Kind.DISCRETE, values.definition(each)))
        .toList();
  }

  /** Returns the variables as they are reported, which is before the outputs. */
  List<Quantity> outputs() {
    return elements.stream()
        .map(each -> quantity(each, "", Kind.OUTPUT, values.value(each, values.now)))
        .toList();
  }

  private Quantity quantity(Element element, String suffix, Kind kind, Node value) {
    return new Quantity(
        element.name + suffix,
        kind,
        Objects.toString(element.variable.getUnit(), ""),
        Objects.toString(element.variable.getDescription(), ""),
        report.origin(element.variable, element.context),
        value,
        null,
        List.of(),
        false,
        false,
        false,
        kind != Kind.OUTPUT);
  }

  /** Lowers the equations, and returns their residuals. */
  List<Node> lower(Placement placement) {
    residuals = AlgebraicEquations.lower(placement.algebraicEquations, graph, report, values);
    return residuals.stream().map(AlgebraicEquations.Residual::value).toList();
  }

  /** Sorts the equations and the integrals into blocks. */
  FlatSupply sort(Inventory inventory, List<Element> states, List<Integer> markers) {
    List<FlatAlgebraic> variables = new ArrayList<>();
    List<Node> roots = new ArrayList<>();
    for (Element element : elements) {
      roots.add(values.value(element, values.now));
      variables.add(
          new FlatAlgebraic(roots.get(element.unknown), element.position, element.unknown));
    }
    roots.addAll(inventory.integrals().keySet());
    // After another fault the equations may have lost their variables.
    List<FlatBlock> blocks =
        report.faults() > 0
            ? List.of()
            : Blocks.of(report, budget, elements, residuals, roots, inventory, states);
    return new FlatSupply(
        List.copyOf(variables), values.integrals.all(), inventory.integrals(), blocks, markers);
  }
}
