package org.ihdde.compiler.internal.lowering;

import java.util.List;
import java.util.Locale;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Binary;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Expression;

/** The language's operators and built-in functions, applied to operands that are lowered. */
final class Operators {
  private final Graph graph;
  private final Switches switches;
  private final Latches latches;

  Operators(Graph graph, Switches switches, Latches latches) {
    this.latches = latches;
    this.graph = graph;
    this.switches = switches;
  }

  Node binary(Binary source, Node a, Node b, Context context) {
    return switch (source.getOperator()) {
      case ADD -> graph.add(a, b);
      case SUBTRACT -> graph.subtract(a, b);
      case MULTIPLY -> graph.multiply(a, b);
      case DIVIDE -> graph.divide(a, b);
      case POWER -> graph.apply(Op.POWER, a, b);
      case LESS -> switches.compare(Op.LESS, a, b, source, context);
      case LESS_OR_EQUAL -> switches.compare(Op.LESS_EQUAL, a, b, source, context);
      case GREATER -> switches.compare(Op.LESS, b, a, source, context);
      case GREATER_OR_EQUAL -> switches.compare(Op.LESS_EQUAL, b, a, source, context);
      case EQUAL -> switches.compare(Op.EQUAL, a, b, source, context);
      case NOT_EQUAL -> graph.not(switches.compare(Op.EQUAL, a, b, source, context));
      case AND -> graph.and(a, b);
      case OR -> graph.or(a, b);
    };
  }

  Node builtin(BuiltinCall source, List<Node> arguments, Context context) {
    Node x = arguments.get(0);
    return switch (source.getFunction()) {
      case LATCHED -> latches.hold(x);
      case ABS -> switches.abs(x, source, context);
      case SIGN -> switches.sign(x, source, context);
      case MIN -> combine(Op.MIN, arguments, source, context);
      case MAX -> combine(Op.MAX, arguments, source, context);
      case FLOOR -> switches.floor(x, source, context);
      case CEIL -> graph.subtract(graph.zero(), switches.floor(graph.negate(x), source, context));
      case MOD -> {
        Node period = arguments.get(1);
        Node turns = switches.floor(graph.divide(x, period), source, context);
        yield graph.subtract(x, graph.multiply(period, turns));
      }
      default ->
          graph.apply(
              Op.valueOf(source.getFunction().getName().toUpperCase(Locale.ROOT)),
              arguments.toArray(new Node[0]));
    };
  }

  /**
   * Returns the sum, least or greatest of some terms. Pairing neighbours keeps the rounding error
   * of a sum small, and the chains of switches that wait for each other short.
   */
  Node combine(Op op, List<Node> terms, Expression source, Context context) {
    Node[] level = terms.toArray(new Node[0]);
    for (int stride = 1; stride < level.length; stride *= 2) {
      for (int i = 0; i + stride < level.length; i += 2 * stride) {
        level[i] =
            op == Op.ADD
                ? graph.add(level[i], level[i + stride])
                : switches.extreme(op, level[i], level[i + stride], source, context);
      }
    }
    return level[0];
  }
}
