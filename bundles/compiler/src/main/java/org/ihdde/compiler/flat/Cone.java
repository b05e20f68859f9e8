package org.ihdde.compiler.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

/** Some nodes and all that they are built from, each once, and operands before their users. */
public final class Cone implements Iterable<Node> {
  /** A cone with more than one id in this many is put in order faster without sorting. */
  private static final int DENSE = 8;

  private final List<Node> nodes = new ArrayList<>();
  private final Positions positions;

  private Cone(Collection<Node> roots, Predicate<Node> opens) {
    int highest = 0;
    for (Node root : roots) {
      highest = Math.max(highest, root.id());
    }
    positions = new Positions(highest + 1, roots.size());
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
    sortById(highest + 1);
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
    if (positions.get(node.id()) < 0) {
      positions.put(node.id(), nodes.size());
      nodes.add(node);
    }
  }

  private void sortById(int bound) {
    int[] ids = new int[nodes.size()];
    if (ids.length > bound / DENSE) {
      for (int id = 0, count = 0; id < bound; id++) {
        if (positions.get(id) >= 0) {
          ids[count++] = id;
        }
      }
    } else {
      for (int i = 0; i < ids.length; i++) {
        ids[i] = nodes.get(i).id();
      }
      Arrays.sort(ids);
    }
    Node[] found = nodes.toArray(Node.NO_OPERANDS);
    for (int i = 0; i < ids.length; i++) {
      nodes.set(i, found[positions.get(ids[i])]);
      positions.put(ids[i], i);
    }
  }

  public int size() {
    return nodes.size();
  }

  public Node get(int position) {
    return nodes.get(position);
  }

  /** Returns the position of a node of the same graph, or -1 if it is not in the cone. */
  public int positionOf(Node node) {
    return positions.get(node.id());
  }

  @Override
  public Iterator<Node> iterator() {
    return nodes.iterator();
  }
}
