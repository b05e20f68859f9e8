package org.ihdde.compiler.internal.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.jspecify.annotations.Nullable;

/**
 * Symbolic differentiation in reverse mode, with branches and all other steps held.
 *
 * <p>Each adjoint carries the condition under which its node is evaluated, and is replaced by zero
 * rather than multiplied by it. So an arm that is not taken adds nothing, even if it is undefined.
 */
public final class Gradients {
  /**
   * A derivative that is {@code value} while the guard holds, and else zero.
   *
   * @param masked whether the value itself is zero unless the guard holds
   */
  private record Adjoint(Node guard, Node value, boolean masked) {}

  private final Graph graph;
  private final ChainRule chainRule;
  private final Predicate<Node> independent;
  private final Set<Node> active = new HashSet<>();

  /** Prepares to differentiate the nodes of a cone by the independent ones. */
  public Gradients(Graph graph, Cone cone, Predicate<Node> independent) {
    this.graph = graph;
    this.independent = independent;
    chainRule = new ChainRule(graph);
    for (Node node : cone) {
      boolean varies = independent.test(node);
      for (int k = 0; k < node.arity() && !varies; k++) {
        varies = carries(node, k);
      }
      if (varies) {
        active.add(node);
      }
    }
  }

  /** Returns the derivative of one node by another. */
  public static Node derivative(Graph graph, Node of, Node by) {
    Cone cone = Cone.of(List.of(of), node -> !node.isConstant() && !node.equals(by));
    return new Gradients(graph, cone, by::equals)
        .of(of, graph.one(), Set.of())
        .getOrDefault(by, graph.zero());
  }

  /** Returns whether a node may have a derivative other than zero. */
  public boolean isActive(Node node) {
    return active.contains(node);
  }

  /**
   * Returns the derivatives of a node that are not zero by their form.
   *
   * @param guard while this is false, they are all zero
   * @param inner nodes to treat as independent too
   */
  public Map<Node, Node> of(Node root, Node guard, Set<Node> inner) {
    Map<Node, Node> gradient = new LinkedHashMap<>();
    if (!isActive(root)) {
      return gradient;
    }
    Predicate<Node> ends = node -> independent.test(node) || inner.contains(node);
    Cone cone = Cone.of(List.of(root), node -> isActive(node) && !ends.test(node));
    @Nullable Adjoint[] adjoints = new Adjoint[cone.size()];
    adjoints[cone.size() - 1] = new Adjoint(guard, graph.one(), false);
    for (int i = cone.size() - 1; i >= 0; i--) {
      Adjoint adjoint = adjoints[i];
      Node node = cone.get(i);
      if (adjoint == null) {
        continue;
      }
      if (ends.test(node)) {
        gradient.put(node, masked(adjoint));
        continue;
      }
      for (int k = 0; k < node.arity(); k++) {
        if (carries(node, k)) {
          int position = cone.positionOf(node.operand(k));
          Node when = Guards.ofOperand(graph, adjoint.guard(), node, k);
          Adjoint part = new Adjoint(when, chainRule.pull(adjoint.value(), node, k), false);
          adjoints[position] = sum(adjoints[position], part);
        }
      }
    }
    return gradient;
  }

  /** Returns whether a derivative passes through an operand; through a condition, none does. */
  private boolean carries(Node node, int operand) {
    boolean condition = node.op() == Op.IF && operand == 0;
    return !condition && !node.op().isStep() && isActive(node.operand(operand));
  }

  private Adjoint sum(@Nullable Adjoint a, Adjoint b) {
    if (a == null) {
      return b;
    }
    if (a.guard().equals(b.guard())) {
      return new Adjoint(a.guard(), graph.add(a.value(), b.value()), false);
    }
    Node guard = Guards.either(graph, a.guard(), b.guard());
    return new Adjoint(guard, graph.add(masked(a), masked(b)), true);
  }

  private Node masked(Adjoint adjoint) {
    return adjoint.masked()
        ? adjoint.value()
        : graph.choose(adjoint.guard(), adjoint.value(), graph.zero());
  }
}
