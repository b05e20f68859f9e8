package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Variable;

/** Copies nodes into a graph of doubles whose only variables are the slots of an array. */
final class Translation {
  /** A product of this many factors is still about as exact as the library's power. */
  private static final int HIGHEST_PRODUCT = 16;

  private final Graph graph = Graph.rounded();
  private final Map<Node, Node> copies = new HashMap<>();

  Graph graph() {
    return graph;
  }

  Node slot(int slot) {
    return graph.variable(slot, Variable.Kind.STATE);
  }

  boolean has(Node original) {
    return copies.containsKey(original);
  }

  Node get(Node original) {
    return Objects.requireNonNull(copies.get(original));
  }

  List<Node> get(List<Node> originals) {
    List<Node> all = new ArrayList<>(originals.size());
    for (Node original : originals) {
      all.add(get(original));
    }
    return all;
  }

  void put(Node original, Node copy) {
    copies.put(original, copy);
  }

  /** Returns the copy of a number, or of an operation whose operands have been put. */
  Node copy(Node node) {
    if (node.isNumber()) {
      return graph.number(node.rounded());
    }
    Node[] operands = new Node[node.arity()];
    for (int k = 0; k < operands.length; k++) {
      operands[k] = get(node.operand(k));
    }
    return copy(node, operands);
  }

  /** Returns an operation on other operands, which are nodes of this graph. */
  Node copy(Node node, Node... operands) {
    if (node.isPartial() && (node.op().isLogical() || node.op() == Op.IF)) {
      return strict(node, operands);
    }
    return switch (node.op()) {
      case PAST -> operands[0];
      // A zero that has been negated must not turn the angle from pi to -pi.
      case ATAN2 -> graph.apply(Op.ATAN2, withoutSignedZero(operands[0]), operands[1]);
      case POWER -> power(operands[0], operands[1]);
      default -> graph.apply(node.op(), operands);
    };
  }

  /** A comparison with NaN is NaN, as is whatever it decides. Taking it as false would hide it. */
  private Node strict(Node node, Node[] operands) {
    Node first = operands[0];
    Node last = operands[operands.length - 1];
    boolean lazy = node.op() == Op.IF || node.op() == Op.AND || node.op() == Op.OR;
    Node value =
        switch (node.op()) {
          case AND -> graph.choose(first, last, graph.zero());
          case OR -> graph.choose(first, graph.one(), last);
          default -> graph.apply(node.op(), operands);
        };
    for (int k = 0; k < (lazy ? 1 : operands.length); k++) {
      if (node.operand(k).isPartial()) {
        Node defined = graph.equal(operands[k], operands[k]);
        value = graph.choose(defined, value, graph.number(Double.NaN));
      }
    }
    return value;
  }

  private Node withoutSignedZero(Node value) {
    // This is 0 - (0 - value), in a form that keeps its derivative and is not simplified away.
    return graph.subtract(graph.zero(), graph.subtract(graph.zero(), value));
  }

  private Node power(Node base, Node exponent) {
    double n = exponent.isLiteral() ? exponent.rounded() : Double.NaN;
    if (n == 0.5) {
      return graph.apply(Op.SQRT, base);
    }
    if (n != (int) n || Math.abs(n) > HIGHEST_PRODUCT) {
      return graph.apply(Op.POWER, base, exponent);
    }
    Node product = graph.one();
    Node square = base;
    for (int bits = (int) Math.abs(n); bits > 0; bits >>= 1) {
      if ((bits & 1) == 1) {
        product = graph.multiply(product, square);
      }
      square = bits > 1 ? graph.multiply(square, square) : square;
    }
    return n < 0 ? graph.divide(graph.one(), product) : product;
  }
}
