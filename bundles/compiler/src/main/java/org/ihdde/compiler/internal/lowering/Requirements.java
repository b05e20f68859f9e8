package org.ihdde.compiler.internal.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;

/** What constant values must meet: checked now if they are numbers, and else before each run. */
final class Requirements {
  private final Graph graph;
  private final Report report;
  private final Map<Node, FlatModel.Requirement> deferred = new LinkedHashMap<>();

  Requirements(Graph graph, Report report) {
    this.graph = graph;
    this.report = report;
  }

  void atMost(Node value, Node most, String fault, EObject source, Context context) {
    Node condition = graph.apply(Op.LESS_EQUAL, value, most);
    if (!condition.isNumber()) {
      deferred.putIfAbsent(
          condition, new FlatModel.Requirement(condition, fault, report.origin(source, context)));
    } else if (condition.rounded() != 1) {
      report.error(source, context, fault);
    }
  }

  List<FlatModel.Requirement> all() {
    return List.copyOf(deferred.values());
  }
}
