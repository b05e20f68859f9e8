package org.ihdde.compiler.internal.lowering;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Past;
import org.ihdde.solver.Origin;
import org.jspecify.annotations.Nullable;

/** Finds the delays. All ways to write {@code t - lag} with one lag give the same delay. */
final class Delays {
  /** How many sums inside a lag are taken apart to bring its terms into one order. */
  private static final int LAG_TERMS = 64;

  private static final Comparator<Node> BY_ID = Comparator.comparingInt(Node::id);

  /**
   * A delay's first use.
   *
   * @param lag the time minus the argument, if that changes only at events
   */
  record Use(Placed<Past> place, Origin origin, @Nullable Node lag) {}

  /** A literal times a variable of integration, plus what does not depend on that. */
  record Line(Node slope, Node offset) {
    boolean isVariable() {
      return slope.is(1) && offset.is(0);
    }

    Node at(Graph graph, Node variable) {
      return graph.add(graph.multiply(slope, variable), offset);
    }
  }

  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Map<Node, Use> uses = new LinkedHashMap<>();

  Delays(Graph graph, Report report, Budget budget) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
  }

  /** Returns the first use of each {@link Op#PAST}. */
  Map<Node, Use> uses() {
    return uses;
  }

  /** Returns the {@link Op#PAST} for an argument, or the time itself if there is no lag. */
  Node at(Node argument, Past source, Context context) {
    if (argument.op() == Op.PAST) {
      return argument;
    }
    Node time = graph.apply(Op.TIME);
    if (argument.isInIntegrand()) {
      return graph.apply(Op.PAST, sum(terms(argument, source, context)));
    }
    Node lag = lagOf(argument, source, context);
    if (lag != null && lag.is(0)) {
      return time;
    }
    if (lag != null && lag.isNumber() && lag.rounded() < 0) {
      report.error(source, context, "'" + report.text(source) + "' lies in the future");
    }
    Node past = graph.apply(Op.PAST, lag == null ? argument : graph.subtract(time, lag));
    if (!uses.containsKey(past)) {
      uses.put(past, new Use(new Placed<>(source, context), report.origin(source, context), lag));
    }
    return past;
  }

  /** Returns the time minus an argument if that is constant, or else null. */
  @Nullable Node constantLag(Node argument, EObject source, Context context) {
    Node lag = lagOf(argument, source, context);
    return lag != null && lag.isConstant() ? lag : null;
  }

  /** Returns an argument as a line in a variable of integration, or null if it is none. */
  @Nullable Line line(Node argument, Node variable, EObject source, Context context) {
    NavigableMap<Node, Node> terms = terms(argument, source, context);
    Node slope = terms.remove(variable);
    Node offset = sum(terms);
    return slope != null && Integrals.dependents(offset, variable).isEmpty()
        ? new Line(slope, offset)
        : null;
  }

  /** Takes a sum apart, so that terms cancel. Returns each with its weight, which is a literal. */
  private NavigableMap<Node, Node> terms(Node argument, EObject source, Context context) {
    NavigableMap<Node, Node> open = new TreeMap<>(BY_ID);
    NavigableMap<Node, Node> terms = new TreeMap<>(BY_ID);
    open.put(argument, graph.one());
    while (!open.isEmpty()) {
      budget.spend(1, source, context);
      Map.Entry<Node, Node> entry = open.pollLastEntry();
      if (entry.getKey().isLiteral()) {
        add(terms, graph.one(), graph.multiply(entry.getValue(), entry.getKey()));
      } else if (!entry.getValue().is(0) && !split(entry.getKey(), entry.getValue(), open)) {
        terms.put(entry.getKey(), entry.getValue());
      }
    }
    return terms;
  }

  private Node sum(Map<Node, Node> terms) {
    Node sum = graph.zero();
    for (Map.Entry<Node, Node> term : terms.entrySet()) {
      sum = graph.add(sum, graph.multiply(term.getValue(), term.getKey()));
    }
    return sum;
  }

  /** Writes the argument as a weighted sum, and looks whether just one {@code t} in it varies. */
  private @Nullable Node lagOf(Node argument, EObject source, Context context) {
    if (!argument.isContinuous()) {
      return null;
    }
    NavigableMap<Node, Node> open = new TreeMap<>(BY_ID);
    NavigableMap<Node, Node> terms = new TreeMap<>(BY_ID);
    open.put(argument, graph.one());
    Node rate = graph.zero();
    Node offset = graph.zero();
    int splits = 0;
    while (!open.isEmpty()) {
      budget.spend(1, source, context);
      Map.Entry<Node, Node> entry = open.pollLastEntry();
      Node node = entry.getKey();
      Node weight = entry.getValue();
      if (weight.is(0)) {
        continue;
      }
      if (node.op() == Op.TIME) {
        rate = weight;
      } else if (node.isLiteral()) {
        offset = graph.subtract(offset, graph.multiply(weight, node));
      } else if (!((node.isContinuous() || splits++ < LAG_TERMS) && split(node, weight, open))) {
        if (node.isContinuous()) {
          return null;
        }
        terms.put(node, graph.negate(weight));
      }
    }
    Node lag = graph.zero();
    for (Map.Entry<Node, Node> term : terms.entrySet()) {
      lag = graph.add(lag, graph.multiply(term.getValue(), term.getKey()));
    }
    return rate.is(1) ? graph.add(lag, offset) : null;
  }

  /** Replaces a node by its weighted operands, if it is linear in them. */
  private boolean split(Node node, Node weight, Map<Node, Node> open) {
    switch (node.op()) {
      case PAST -> add(open, node.operand(0), weight);
      case NEGATE -> add(open, node.operand(0), graph.negate(weight));
      case ADD, SUBTRACT -> {
        add(open, node.operand(0), weight);
        add(open, node.operand(1), node.op() == Op.ADD ? weight : graph.negate(weight));
      }
      case MULTIPLY -> {
        int factor = node.operand(0).isLiteral() ? 0 : 1;
        if (!node.operand(factor).isLiteral()) {
          return false;
        }
        add(open, node.operand(1 - factor), graph.multiply(weight, node.operand(factor)));
      }
      case DIVIDE -> {
        if (!node.operand(1).isLiteral() || !graph.divide(weight, node.operand(1)).isLiteral()) {
          return false;
        }
        add(open, node.operand(0), graph.divide(weight, node.operand(1)));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void add(Map<Node, Node> open, Node node, Node weight) {
    open.put(node, graph.add(open.getOrDefault(node, graph.zero()), weight));
  }
}
