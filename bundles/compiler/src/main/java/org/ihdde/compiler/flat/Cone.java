package org.ihdde.compiler.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Some nodes and all that they are built from, each once, and operands before their users. */
public final class Cone implements Iterable<Node> {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> positions = new HashMap<>();

  private Cone(Collection<Node> roots, Predicate<Node> opens) {
    for (Node root : roots) {
      add(root);
    }
    for (int next = 0; next < nodes.size(); next++) {
      Node node = nodes.get(next);
      if (node.arity() > 0 && opens.test(node)) {
        for (int i = 0; i < node.arity(); i++) {
          add(node.operand(i));
        }
      }
    }
    sortById();
  }

  /** Returns the cone through all operands, so with switching functions and delayed arguments. */
  public static Cone of(Collection<Node> roots) {
    return new Cone(roots, node -> true);
  }

  /** Returns the cone that takes in the operands of only those nodes that pass a test. */
  public static Cone of(Collection<Node> roots, Predicate<Node> opens) {
    return new Cone(roots, opens);
  }

  private void add(Node node) {
    if (positions.putIfAbsent(node, 0) == null) {
      nodes.add(node);
    }
  }

  private void sortById() {
    Node[] found = nodes.toArray(Node.NO_OPERANDS);
    long[] keys = new long[found.length];
    for (int i = 0; i < found.length; i++) {
      keys[i] = (long) found[i].id() << 32 | i;
    }
    Arrays.sort(keys);
    for (int i = 0; i < found.length; i++) {
      Node node = found[(int) keys[i]];
      nodes.set(i, node);
      positions.put(node, i);
    }
  }

  public int size() {
    return nodes.size();
  }

  public Node get(int position) {
    return nodes.get(position);
  }

  /** Returns a node's position, or -1 if it is not in the cone. */
  public int positionOf(Node node) {
    return positions.getOrDefault(node, -1);
  }

  @Override
  public Iterator<Node> iterator() {
    return nodes.iterator();
  }
}
