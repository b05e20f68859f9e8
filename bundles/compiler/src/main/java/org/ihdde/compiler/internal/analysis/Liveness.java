package org.ihdde.compiler.internal.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;

/**
 * When each node's value counts: some path to it passes only through arms that are taken.
 *
 * <p>A path's conditions are live wherever the path is, and are evaluated before what they guard.
 * So two switches may stand in each other's conditions, and yet iteration settles them in one way.
 */
public final class Liveness {
  private final Graph graph;
  private final Cone cone;
  private final Node[] guards;

  /** Starts with nothing live. */
  public Liveness(Graph graph, Cone cone) {
    this.graph = graph;
    this.cone = cone;
    guards = new Node[cone.size()];
    Arrays.fill(guards, graph.zero());
  }

  public Cone cone() {
    return cone;
  }

  /** Notes that a node is used while a condition holds. */
  public void use(Node node, Node guard) {
    int position = cone.positionOf(node);
    guards[position] = Guards.either(graph, guards[position], guard);
  }

  /**
   * Passes the uses down to the operands.
   *
   * @param asked the nodes that {@link #of} is asked for
   * @param companions for some of those, an earlier one that has to be live with it
   */
  public void spread(Predicate<Node> asked, Map<Node, Node> companions) {
    boolean[] matters = new boolean[cone.size()];
    for (int i = 0; i < matters.length; i++) {
      Node node = cone.get(i);
      matters[i] = asked.test(node);
      for (int k = 0; k < node.arity() && !matters[i]; k++) {
        matters[i] = matters(node.operand(k), matters);
      }
    }
    for (int i = matters.length - 1; i >= 0; i--) {
      if (!matters[i] || guards[i].is(0)) {
        continue;
      }
      Node node = cone.get(i);
      for (int k = 0; k < node.arity(); k++) {
        if (matters(node.operand(k), matters)) {
          use(node.operand(k), Guards.ofOperand(graph, guards[i], node, k));
        }
      }
      Node companion = companions.get(node);
      if (companion != null) {
        use(companion, guards[i]);
      }
    }
  }

  private boolean matters(Node node, boolean[] matters) {
    int position = cone.positionOf(node);
    return position >= 0 && matters[position];
  }

  /** Returns the condition under which a node is live; the literal 0 if nothing uses it. */
  public Node of(Node node) {
    return guards[cone.positionOf(node)];
  }
}
