package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ihdde.compiler.flat.FlatIntegral.Product;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;

/**
 * Writes an integrand as a sum of products: of a weight, which may read the present but no past at
 * the variable of integration, and a factor, which reads nothing of the present.
 */
final class Separation {
  /** More products than this cost more than they save. */
  private static final int MOST_PRODUCTS = 64;

  private static final int DEEPEST = 200;

  private static final Set<Op> LINEAR =
      Set.of(Op.NEGATE, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE);

  private final Graph graph;
  private final Set<Node> readsPast = new HashSet<>();
  private final Set<Node> readsPresent = new HashSet<>();

  /** The sums and products that hold an exponential, which each product should have only one of. */
  private final Set<Node> exponential = new HashSet<>();

  private final Set<Node> inner;
  private final Map<Node, Optional<List<Product>>> known = new HashMap<>();

  private Separation(Graph graph, Set<Node> inner) {
    this.graph = graph;
    this.inner = inner;
    for (Node node : inner) {
      boolean nested = node.op() == Op.INTEGRAL;
      boolean past = nested || node.op().isReading() || node.op() == Op.BEFORE_START;
      boolean present = nested;
      for (int k = 0; k < node.arity(); k++) {
        past |= !isWeight(node.operand(k));
        present |= !isFactor(node.operand(k));
        if (LINEAR.contains(node.op())
            && (exponential.contains(node.operand(k))
                || (node.operand(k).op() == Op.EXP && inner.contains(node.operand(k))))) {
          exponential.add(node);
        }
      }
      if (past) {
        readsPast.add(node);
      }
      if (present) {
        readsPresent.add(node);
      }
    }
  }

  /**
   * Returns the products, or none if the integrand does not separate.
   *
   * @param inner its parts that depend on the variable, in the order of their ids
   */
  static List<Product> of(Graph graph, Node integrand, Set<Node> inner) {
    return new Separation(graph, inner).products(integrand, 0).orElse(List.of());
  }

  private Product product(Node weight, Node factor) {
    return new Product(weight, factor, graph.zero());
  }

  private boolean isWeight(Node node) {
    return !readsPast.contains(node);
  }

  private boolean isFactor(Node node) {
    return inner.contains(node) ? !readsPresent.contains(node) : node.isConstant();
  }

  private Optional<List<Product>> products(Node node, int depth) {
    Optional<List<Product>> products = known.get(node);
    if (products == null) {
      products =
          depth > DEEPEST
              ? Optional.empty()
              : expand(node, depth + 1)
                  .map(this::collect)
                  .filter(all -> all.size() <= MOST_PRODUCTS);
      known.put(node, products);
    }
    return products;
  }

  private Optional<List<Product>> expand(Node node, int depth) {
    if (isFactor(node)) {
      return Optional.of(List.of(product(graph.one(), node)));
    } else if (isWeight(node) && !exponential.contains(node)) {
      return Optional.of(List.of(product(node, graph.one())));
    }
    Node first = node.operand(0);
    Node last = node.operand(node.arity() - 1);
    Node zero = graph.zero();
    return switch (node.op()) {
      case NEGATE -> apply(first, depth, true, graph::negate);
      case ADD -> join(products(first, depth), products(last, depth));
      case SUBTRACT -> join(products(first, depth), apply(last, depth, true, graph::negate));
      case MULTIPLY ->
          products(first, depth).flatMap(a -> products(last, depth).map(b -> multiply(a, b)));
      case DIVIDE ->
          isWeight(last) || isFactor(last)
              ? apply(first, depth, !isFactor(last), part -> graph.divide(part, last))
              : Optional.empty();
      case IF ->
          isWeight(first) || isFactor(first)
              ? join(
                  apply(
                      node.operand(1),
                      depth,
                      !isFactor(first),
                      part -> graph.choose(first, part, zero)),
                  apply(last, depth, !isFactor(first), part -> graph.choose(first, zero, part)))
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  /**
   * Returns a node's products with a linear operation applied to their weights or their factors.
   */
  private Optional<List<Product>> apply(
      Node node, int depth, boolean toWeights, UnaryOperator<Node> operation) {
    return products(node, depth)
        .map(
            all ->
                all.stream()
                    .map(
                        each ->
                            toWeights
                                ? product(operation.apply(each.weight()), each.factor())
                                : product(each.weight(), operation.apply(each.factor())))
                    .toList());
  }

  private static Optional<List<Product>> join(
      Optional<List<Product>> some, Optional<List<Product>> others) {
    return some.flatMap(a -> others.map(b -> Stream.concat(a.stream(), b.stream()).toList()));
  }

  private List<Product> multiply(List<Product> some, List<Product> others) {
    List<Product> all = new ArrayList<>();
    for (Product a : some) {
      for (Product b : others) {
        all.add(
            product(
                graph.multiply(a.weight(), b.weight()), graph.multiply(a.factor(), b.factor())));
      }
    }
    return all;
  }

  /** Adds up the products that have the same weight. */
  private List<Product> collect(List<Product> products) {
    Map<Node, Node> factors = new LinkedHashMap<>();
    products.forEach(each -> factors.merge(each.weight(), each.factor(), graph::add));
    return factors.entrySet().stream()
        .map(each -> product(each.getKey(), each.getValue()))
        .toList();
  }
}
