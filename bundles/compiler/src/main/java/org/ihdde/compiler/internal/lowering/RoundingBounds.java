package org.ihdde.compiler.internal.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Node;

/**
 * How far the double of a number can be from its exact value. That need not be small beside the
 * number: {@code 1e17 + 1 / 3 - 1e17} is 0 in doubles, and a proof must not take it for that.
 */
final class RoundingBounds {
  private final Map<Node, Double> known = new HashMap<>();

  /** Returns a generous bound for a node that is a number, or NaN if there is none. */
  double of(Node number) {
    if (number.arity() > 0 && !known.containsKey(number)) {
      for (Node node : Cone.of(List.of(number), each -> !known.containsKey(each))) {
        if (node.arity() > 0 && !known.containsKey(node)) {
          known.put(node, propagate(node));
        }
      }
    }
    return bound(number);
  }

  private double bound(Node node) {
    return known.getOrDefault(node, node.is((int) node.rounded()) ? 0 : Math.ulp(node.rounded()));
  }

  /** Moves each operand to both ends of its range. The corners show a jump or a pole between. */
  private double propagate(Node node) {
    double error = 0;
    double[] moved = new double[3];
    for (int corner = 0; corner < 1 << node.arity(); corner++) {
      for (int i = 0; i < node.arity(); i++) {
        Node operand = node.operand(i);
        moved[i] = operand.rounded() + ((corner >> i & 1) == 0 ? -1 : 1) * bound(operand);
      }
      double value = node.op().apply(moved[0], moved[1], moved[2]);
      error = Math.max(error, Math.abs(value - node.rounded()));
    }
    return error + 2 * Math.ulp(node.rounded());
  }
}
