package org.ihdde.compiler.internal.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.compiler.flat.FlatIntegral.Product;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.analysis.Gradients;

/**
 * Moves the exponentials of a weight into its factor, so that the weight of a gamma kernel is left
 * a polynomial. Both then refer to the end of a span at which the exponential is largest, and so
 * nothing overflows.
 */
final class Exponentials {
  private static final int DEEPEST = 12;

  private final Graph graph;
  private final Node variable;

  /** The constant rate of each exponential that is a factor of the weight. */
  private final Map<Node, Node> rates = new HashMap<>();

  private Exponentials(Graph graph, Node variable) {
    this.graph = graph;
    this.variable = variable;
  }

  /**
   * Returns an equal product.
   *
   * @param ends the start and the end of the span that is integrated over
   */
  static Product extract(Graph graph, Product product, Node variable, List<Node> ends) {
    Exponentials found = new Exponentials(graph, variable);
    Node rate = found.rate(product.weight(), 0);
    if (rate.is(0)) {
      return product;
    }
    Node anchor = graph.choose(graph.apply(Op.LESS, rate, graph.zero()), ends.get(0), ends.get(1));
    Node growth = graph.apply(Op.EXP, graph.multiply(rate, graph.subtract(variable, anchor)));
    return new Product(
        found.anchored(product.weight(), anchor, 0),
        graph.multiply(product.factor(), growth),
        rate);
  }

  private static boolean isProduct(Node node, int depth) {
    return depth < DEEPEST
        && node.isInIntegrand()
        && (node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE || node.op() == Op.NEGATE);
  }

  private Node rate(Node node, int depth) {
    if (isProduct(node, depth)) {
      Node first = rate(node.operand(0), depth + 1);
      Node second = node.arity() > 1 ? rate(node.operand(1), depth + 1) : graph.zero();
      return node.op() == Op.DIVIDE ? graph.subtract(first, second) : graph.add(first, second);
    }
    boolean power =
        node.op() == Op.POWER && node.operand(0).isNumber() && node.operand(0).rounded() > 0;
    if (node.isInIntegrand() && (power || node.op() == Op.EXP)) {
      Node exponent = node.operand(node.arity() - 1);
      Node rate = Gradients.derivative(graph, exponent, variable);
      if (rate.isConstant()
          && Integrals.dependents(exponent, variable).stream()
              .noneMatch(part -> part.op().isStep())) {
        rates.put(node, power ? graph.multiply(rate, graph.apply(Op.LOG, node.operand(0))) : rate);
      }
    }
    return rates.getOrDefault(node, graph.zero());
  }

  /** Returns a weight with those exponentials taken at another time. */
  private Node anchored(Node node, Node anchor, int depth) {
    if (isProduct(node, depth)) {
      Node[] operands = new Node[node.arity()];
      Arrays.setAll(operands, k -> anchored(node.operand(k), anchor, depth + 1));
      return graph.apply(node.op(), operands);
    }
    Map<Node, Node> copies = new HashMap<>(Map.of(variable, anchor));
    for (Node part :
        rates.containsKey(node) ? Integrals.dependents(node, variable) : Set.<Node>of()) {
      Node[] operands = new Node[part.arity()];
      Arrays.setAll(operands, k -> copies.getOrDefault(part.operand(k), part.operand(k)));
      copies.computeIfAbsent(
          part, key -> part.op() == Op.PAST ? operands[0] : graph.apply(part.op(), operands));
    }
    return rates.containsKey(node) ? copies.getOrDefault(node, node) : node;
  }
}
