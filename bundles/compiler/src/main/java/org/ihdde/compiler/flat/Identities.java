package org.ihdde.compiler.flat;

import org.jspecify.annotations.Nullable;

/** Simplifications that hold for real numbers and for doubles alike. */
final class Identities {
  private Identities() {}

  /** Returns a simpler node with the same value, or null. */
  static @Nullable Node simplify(Graph graph, Op op, Node[] operands) {
    Node a = operands[0];
    Node b = operands.length > 1 ? operands[1] : a;
    return switch (op) {
      case NEGATE, NOT -> a.op() == op ? a.operand(0) : null;
      case ADD -> sum(graph, a, b);
      case SUBTRACT -> difference(graph, a, b);
      case MULTIPLY -> product(graph, a, b);
      case DIVIDE, POWER -> b.is(1) ? a : null;
      case AND -> junction(a, b, graph.zero());
      case OR -> junction(a, b, graph.one());
      case IF -> choice(a, b, operands[2]);
      default -> null;
    };
  }

  private static @Nullable Node sum(Graph graph, Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    if (b.op() == Op.NEGATE) {
      return graph.subtract(a, b.operand(0));
    }
    return a.op() == Op.NEGATE ? graph.subtract(b, a.operand(0)) : null;
  }

  private static @Nullable Node difference(Graph graph, Node a, Node b) {
    if (b.is(0)) {
      return a;
    }
    return b.op() == Op.NEGATE ? graph.add(a, b.operand(0)) : null;
  }

  private static @Nullable Node product(Graph graph, Node a, Node b) {
    if (a.is(1) || b.is(1)) {
      return a.is(1) ? b : a;
    }
    if (a.is(-1) || b.is(-1)) {
      return graph.negate(a.is(-1) ? b : a);
    }
    return null;
  }

  /** Simplifies an {@code and} or an {@code or}, given the value that decides it. */
  private static @Nullable Node junction(Node a, Node b, Node deciding) {
    if (a.equals(deciding) || b.equals(deciding)) {
      return deciding;
    }
    if (a.isLiteral()) {
      return b;
    }
    return b.isLiteral() || a.equals(b) ? a : null;
  }

  private static @Nullable Node choice(Node condition, Node then, Node otherwise) {
    if (condition.isLiteral()) {
      return condition.is(0) ? otherwise : then;
    }
    return then.equals(otherwise) ? then : null;
  }
}
