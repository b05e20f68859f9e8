package org.ihdde.compiler.internal.analysis;

import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.jspecify.annotations.Nullable;

/** The conditions under which expressions are evaluated. */
public final class Guards {
  /** How far to look for a simplification. It bounds the cost; the meaning is the same. */
  private static final int REACH = 6;

  private Guards() {}

  /** Returns the operand that decides whether another is evaluated, or null if it always is. */
  public static @Nullable Node deciding(Node node, int operand) {
    boolean lazy = node.op() == Op.IF || node.op() == Op.AND || node.op() == Op.OR;
    return lazy && operand > 0 ? node.operand(0) : null;
  }

  /** Returns the value of {@link #deciding} for which the operand is evaluated. */
  public static boolean wanted(Node node, int operand) {
    return operand == 1 && node.op() != Op.OR;
  }

  /** Returns when an operand is evaluated, given when its user is. */
  static Node ofOperand(Graph graph, Node guard, Node node, int operand) {
    Node condition = deciding(node, operand);
    if (condition == null) {
      return guard;
    }
    Node holds = wanted(node, operand) ? condition : graph.not(condition);
    return implies(guard, holds) ? guard : graph.and(guard, holds);
  }

  /** Returns {@code a or b}, undoing the split that an {@code if} has made where it can. */
  static Node either(Graph graph, Node a, Node b) {
    if (implies(a, b)) {
      return b;
    }
    if (implies(b, a)) {
      return a;
    }
    if (opposite(a, b)) {
      return graph.one();
    }
    if (a.op() == Op.AND
        && b.op() == Op.AND
        && a.operand(0).equals(b.operand(0))
        && opposite(a.operand(1), b.operand(1))) {
      return a.operand(0);
    }
    return graph.or(a, b);
  }

  private static boolean opposite(Node a, Node b) {
    return (a.op() == Op.NOT && a.operand(0).equals(b))
        || (b.op() == Op.NOT && b.operand(0).equals(a));
  }

  private static boolean implies(Node premise, Node conclusion) {
    Node rest = conclusion;
    for (int i = 0; i < REACH && rest.op() == Op.OR; i++, rest = rest.operand(0)) {
      if (hasFactor(premise, rest) || hasFactor(premise, rest.operand(1))) {
        return true;
      }
    }
    return hasFactor(premise, rest);
  }

  private static boolean hasFactor(Node conjunction, Node factor) {
    Node rest = conjunction;
    for (int i = 0; i < REACH && rest.op() == Op.AND; i++, rest = rest.operand(0)) {
      if (rest.equals(factor) || rest.operand(1).equals(factor)) {
        return true;
      }
    }
    return rest.equals(factor);
  }
}
