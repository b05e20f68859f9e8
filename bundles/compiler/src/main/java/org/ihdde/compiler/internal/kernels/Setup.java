package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;

/** The results of the kernel that computes start values and constants from what has been set. */
final class Setup {
  private final Translation translation = new Translation();
  private final List<Node> definitions = new ArrayList<>();
  private final int variables;
  private final int start;

  Setup(FlatModel model) {
    for (Quantity variable : model.variables()) {
      definitions.add(variable.value());
    }
    variables = definitions.size();
    for (Quantity parameter : model.parameters()) {
      definitions.add(parameter.value());
    }
    start = definitions.size();
    definitions.add(model.span().start());
    definitions.add(model.span().stop());
  }

  /**
   * Returns the start values, the parameters, the given constants, and the start and stop times.
   */
  List<Node> results(List<Node> constants) {
    List<Node> roots = new ArrayList<>(definitions);
    roots.addAll(constants);
    for (Node node : Cone.of(roots, node -> !node.isNumber())) {
      translation.put(node, translate(node));
    }
    List<Node> results = new ArrayList<>();
    for (int i = 0; i < start; i++) {
      results.add(settable(i));
    }
    results.addAll(translation.get(constants));
    results.add(settable(start));
    results.add(settable(start + 1));
    return results;
  }

  private Node translate(Node node) {
    return switch (node.op()) {
      case START_VALUE -> settable(node.index());
      case PARAMETER -> settable(variables + node.index());
      case START_TIME -> settable(start);
      default -> translation.copy(node);
    };
  }

  private Node settable(int position) {
    Graph graph = translation.graph();
    Node unset = graph.equal(translation.slot(2 * position + 1), graph.zero());
    Node definition = translation.get(definitions.get(position));
    return graph.add(translation.slot(2 * position), graph.choose(unset, definition, graph.zero()));
  }
}
