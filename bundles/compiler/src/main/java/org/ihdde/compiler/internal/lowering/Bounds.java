package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Limit;

/** Lowers {@code bound} to a derivative that cannot push outward, and to actions that end on it. */
final class Bounds {
  private final Graph graph;
  private final Values values;

  Bounds(Graph graph, Values values) {
    this.graph = graph;
    this.values = values;
  }

  /** For a lower limit that is {@code if x <= limit then max(rate, 0) else rate}. */
  Node limitRate(Element state, Node rate) {
    Node limited = rate;
    for (Placed<Limit> each : state.limits) {
      Limit limit = each.source();
      Node x = values.value(state, values.now);
      Node there =
          values.switches.compare(
              Op.LESS_EQUAL,
              limit.isUpper() ? level(each) : x,
              limit.isUpper() ? x : level(each),
              limit,
              each.context());
      Node inward =
          values.switches.extreme(
              limit.isUpper() ? Op.MIN : Op.MAX, limited, graph.zero(), limit, each.context());
      limited = graph.choose(there, inward, limited);
    }
    return limited;
  }

  Node limitValue(Element variable, Node value) {
    Node limited = value;
    for (Placed<Limit> each : variable.limits) {
      limited =
          values.switches.extreme(
              each.source().isUpper() ? Op.MIN : Op.MAX,
              limited,
              level(each),
              each.source(),
              each.context());
    }
    return limited;
  }

  /** Lists the limits, and requires that each state starts within them, however it is set. */
  List<FlatModel.Bound> list(List<Element> states) {
    List<FlatModel.Bound> bounds = new ArrayList<>();
    for (Element state : states) {
      for (Placed<Limit> each : state.limits) {
        boolean upper = each.source().isUpper();
        Node level = level(each);
        Node start = values.startValue(state);
        String fault = "`" + state.name + "` starts " + (upper ? "above" : "below") + " its bound";
        values.requirements.atMost(
            upper ? start : level, upper ? level : start, fault, each.source(), each.context());
        bounds.add(new FlatModel.Bound(state.position, level, upper));
      }
    }
    return List.copyOf(bounds);
  }

  private Node level(Placed<Limit> limit) {
    return values.expressions.lower(
        limit.source().getValue(), limit.context().at(Context.Phase.SETUP, values.now.time()));
  }
}
