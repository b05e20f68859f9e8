package org.ihdde.compiler.internal.analysis;

import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;

/** The derivative of each operation. */
final class ChainRule {
  private final Graph graph;

  ChainRule(Graph graph) {
    this.graph = graph;
  }

  /** Returns a weight times the derivative of a node by one operand. */
  Node pull(Node weight, Node node, int operand) {
    Node x = node.operand(0);
    Node y = node.operand(node.arity() - 1);
    boolean first = operand == 0;
    return switch (node.op()) {
      case ADD, IF, PAST -> weight;
      case NEGATE -> graph.negate(weight);
      case SUBTRACT -> first ? weight : graph.negate(weight);
      case MULTIPLY -> graph.multiply(weight, first ? y : x);
      case DIVIDE ->
          first
              ? graph.divide(weight, y)
              : graph.negate(graph.multiply(graph.divide(weight, y), node));
      case POWER ->
          unlessZero(weight, graph.multiply(weight, first ? byBase(x, y) : byPower(node)));
      case SQRT -> unlessZero(weight, graph.divide(weight, graph.add(node, node)));
      case SIN -> graph.multiply(weight, graph.apply(Op.COS, x));
      case COS -> graph.negate(graph.multiply(weight, graph.apply(Op.SIN, x)));
      case TAN -> graph.multiply(weight, graph.add(graph.one(), square(node)));
      case ASIN -> unlessZero(weight, graph.divide(weight, cosineOfArc(x)));
      case ACOS -> unlessZero(weight, graph.negate(graph.divide(weight, cosineOfArc(x))));
      case ATAN -> graph.divide(weight, graph.add(graph.one(), square(x)));
      case ATAN2 -> unlessZero(weight, graph.multiply(weight, ofAngle(x, y, first)));
      case SINH -> graph.multiply(weight, graph.apply(Op.COSH, x));
      case COSH -> graph.multiply(weight, graph.apply(Op.SINH, x));
      case TANH -> graph.multiply(weight, oneMinusSquare(node));
      case EXP -> graph.multiply(weight, node);
      case LOG -> graph.divide(weight, x);
      case LOG10 -> graph.divide(weight, graph.multiply(x, graph.apply(Op.LOG, graph.number(10))));
      case ABS -> graph.multiply(weight, graph.apply(Op.SIGN, x));
      case MIN -> ifChosen(graph.apply(Op.LESS_EQUAL, x, y), first, weight);
      case MAX -> ifChosen(graph.apply(Op.LESS_EQUAL, y, x), first, weight);
      default -> throw new IllegalStateException(node.op() + " has no derivative");
    };
  }

  /**
   * A finite value may have an infinite slope, which does not count if its weight is zero: the drag
   * {@code u * sqrt(u^2 + v^2)} has the derivative 0 at rest.
   */
  private Node unlessZero(Node weight, Node value) {
    return graph.choose(graph.equal(weight, graph.zero()), graph.zero(), value);
  }

  private Node byBase(Node base, Node exponent) {
    Node lower = graph.apply(Op.POWER, base, graph.subtract(exponent, graph.one()));
    return unlessZero(exponent, graph.multiply(exponent, lower));
  }

  private Node byPower(Node power) {
    return unlessZero(power, graph.multiply(power, graph.apply(Op.LOG, power.operand(0))));
  }

  private Node ofAngle(Node rise, Node run, boolean byRise) {
    return graph.divide(byRise ? run : graph.negate(rise), graph.add(square(rise), square(run)));
  }

  private Node ifChosen(Node firstIsChosen, boolean first, Node weight) {
    return graph.choose(first ? firstIsChosen : graph.not(firstIsChosen), weight, graph.zero());
  }

  private Node cosineOfArc(Node x) {
    return graph.apply(Op.SQRT, oneMinusSquare(x));
  }

  private Node oneMinusSquare(Node x) {
    return graph.multiply(graph.subtract(graph.one(), x), graph.add(graph.one(), x));
  }

  private Node square(Node x) {
    return graph.multiply(x, x);
  }
}
