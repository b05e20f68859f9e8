package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatIntegral;
import org.ihdde.compiler.flat.FlatIntegral.Product;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Index;
import org.ihdde.model.Integral;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/** Lowers integrals, and finds what their integrands need. */
final class Integrals {
  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Values values;
  private final List<FlatIntegral> all = new ArrayList<>();
  private final Map<List<Node>, Node> known = new HashMap<>();

  /** How many integrands are being lowered, one inside the other. */
  private int depth;

  Integrals(Graph graph, Report report, Budget budget, Values values) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.values = values;
  }

  List<FlatIntegral> all() {
    return List.copyOf(all);
  }

  Node lower(Integral source, Context context) {
    Index index = source.getIndex();
    Node from = values.expressions.lower(index.getFirst(), context);
    Node to = values.expressions.lower(index.getLast(), context);
    Node variable = graph.indexed(Op.INTEGRATION_VARIABLE, 3 * depth++);
    Node integrand = integrand(source, variable, context);
    Delays.Line time = timeRead(integrand, variable, source, context);
    Node lower = from;
    Node upper = to;
    if (time != null && !time.isVariable()) {
      // With the time that is read as the variable, the past stands still while the present moves.
      Node shifted = graph.multiply(time.slope(), graph.subtract(variable, time.offset()));
      integrand = integrand(source, shifted, context);
      lower = time.at(graph, time.slope().is(1) ? from : to);
      upper = time.at(graph, time.slope().is(1) ? to : from);
    }
    depth--;
    List<Node> key = List.of(lower, upper, integrand);
    Node node = known.get(key);
    if (node == null) {
      Node ends = graph.add(integrand(source, from, context), integrand(source, to, context));
      List<Node> operands =
          new ArrayList<>(List.of(lower, upper, graph.multiply(graph.subtract(to, from), ends)));
      node = define(source, context, variable, integrand, operands, time != null);
      known.put(key, node);
    }
    return node;
  }

  private Node integrand(Integral source, Node at, Context context) {
    return values.expressions.lower(source.getBody(), context.bind(source.getIndex(), at));
  }

  /** Returns the first time that is read and moves with the variable, forwards or backwards. */
  private Delays.@Nullable Line timeRead(
      Node integrand, Node variable, Integral source, Context context) {
    for (Node node : dependents(integrand, variable)) {
      Delays.Line line =
          node.op() == Op.PAST
              ? values.delays.line(node.operand(0), variable, source, context)
              : null;
      if (line != null && (line.slope().is(1) || line.slope().is(-1))) {
        return line;
      }
    }
    return null;
  }

  /** Returns the parts of a node that depend on a variable, in the order of their ids. */
  static Set<Node> dependents(Node root, Node variable) {
    Set<Node> found = new LinkedHashSet<>();
    for (Node node : Cone.of(List.of(root), Node::isInIntegrand)) {
      boolean depends = node.equals(variable);
      for (int k = 0; k < node.arity() && !depends; k++) {
        depends = found.contains(node.operand(k));
      }
      if (depends) {
        found.add(node);
      }
    }
    return found;
  }

  private Node define(
      Integral source,
      Context context,
      Node variable,
      Node integrand,
      List<Node> operands,
      boolean overThePast) {
    budget.compileSeparately(List.of(integrand), source, context);
    Set<Node> inner = dependents(integrand, variable);
    for (Node node : Cone.of(List.of(integrand), inner::contains)) {
      if (!inner.contains(node) && !node.isConstant()) {
        operands.add(node);
      }
    }
    Node node = graph.indexed(Op.INTEGRAL, all.size(), operands.toArray(new Node[0]));
    List<Node> ends =
        List.of(
            graph.indexed(Op.INTEGRATION_VARIABLE, variable.index() + 1),
            graph.indexed(Op.INTEGRATION_VARIABLE, variable.index() + 2));
    List<Product> products = overThePast ? Separation.of(graph, integrand, inner) : List.of();
    List<FlatIntegral.Item> items = new ArrayList<>();
    List<@Nullable Node> lags = new ArrayList<>(List.of(graph.zero()));
    for (Node each : inner) {
      if (each.op() == Op.PAST) {
        Delays.Line line = values.delays.line(each.operand(0), variable, source, context);
        items.add(
            new FlatIntegral.Delay(
                each, line == null ? Double.NaN : line.slope().rounded(), readings(each, inner)));
        for (int limit = 0; limit < 2; limit++) {
          lags.add(
              line == null
                  ? null
                  : values.delays.constantLag(
                      line.at(graph, operands.get(limit)), source, context));
        }
      } else if (each.op().isBranch()) {
        Switches.Uses uses = Objects.requireNonNull(values.switches.uses().get(each));
        items.add(
            new FlatIntegral.Branch(
                each,
                new Switch(
                    uses.first(),
                    each.op() != Op.SIGN_BRANCH,
                    uses.kink(),
                    false,
                    -1,
                    false,
                    false,
                    false,
                    values.switches.levels(each))));
      } else if (each.op() == Op.INTEGRAL) {
        items.add(new FlatIntegral.Nested(each));
        lags.add(null);
      }
    }
    all.add(
        new FlatIntegral(
            report.origin(source, context),
            node,
            variable,
            ends,
            integrand,
            List.copyOf(items),
            products.stream()
                .map(each -> Exponentials.extract(graph, each, variable, ends))
                .toList(),
            lags.contains(null)
                ? List.of()
                : lags.stream().filter(Objects::nonNull).distinct().toList()));
    return node;
  }

  private static List<Node> readings(Node past, Set<Node> inner) {
    return inner.stream()
        .filter(node -> node.op().isReading() && node.operand(0).equals(past))
        .toList();
  }
}
