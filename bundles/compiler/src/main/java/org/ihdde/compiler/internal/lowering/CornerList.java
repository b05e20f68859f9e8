package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.FlatCorner;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.analysis.Liveness;
import org.ihdde.solver.Origin;
import org.ihdde.solver.spi.Corners;

/** Lists the corners that a model uses, and when each is live. */
final class CornerList {
  private CornerList() {}

  /**
   * Takes stock.
   *
   * @param always the derivatives, the outputs and what is evaluated before the start
   */
  static List<FlatCorner> of(
      Graph graph, Map<Node, Origin> origins, List<Node> always, List<FlatEvent> events) {
    if (origins.isEmpty()) {
      return List.of();
    }
    Liveness liveness =
        Inventory.liveness(graph, always, events, List.of(), node -> !node.isNumber());
    liveness.spread(origins::containsKey, Map.of());
    List<FlatCorner> corners = new ArrayList<>();
    for (Node node : liveness.cone()) {
      Origin origin = origins.get(node);
      if (origin != null && !liveness.of(node).is(0)) {
        Node function =
            node.arity() == 1 ? node.operand(0) : graph.subtract(node.operand(0), node.operand(1));
        corners.add(
            new FlatCorner(
                function, liveness.of(node), new Corners.Corner(origin, node.op() == Op.FLOOR)));
      }
    }
    return List.copyOf(corners);
  }
}
