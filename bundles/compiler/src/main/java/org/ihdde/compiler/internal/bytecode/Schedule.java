package org.ihdde.compiler.internal.bytecode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.analysis.Guards;
import org.ihdde.compiler.internal.bytecode.Assignments.Store;
import org.ihdde.solver.spi.code.Program;
import org.jspecify.annotations.Nullable;

/**
 * Turns a graph into a list of small statements. A node with one use is computed where it is used;
 * any other is <em>named</em>: it gets a statement, in the innermost scope that holds all its uses.
 */
final class Schedule {
  /** Bounds on bytes of code: to read a slot, a literal or a named value, and for an operation. */
  private static final int LOAD = 5;

  private static final int ARITHMETIC = 1;
  private static final int CALL = 3;
  private static final int JUMPS = 16;

  /** A bound on the bytes that initialize, store and spill a named value. */
  private static final int STORE = 22;

  /** A bound on the bytes of one test of a scope. */
  static final int TEST = 2 * LOAD + JUMPS;

  /** Larger expressions are named, which also bounds the recursion that writes them. */
  private static final int LARGEST_EXPRESSION = 240;

  /**
   * Computes a value.
   *
   * @param store where it goes, or null if this statement names it
   * @param bytes a bound on its code, without the tests of its scope
   */
  record Statement(Node value, @Nullable Store store, Scope scope, int bytes) {}

  private final Cone cone;
  private final boolean[] named;
  private final int[] bytes;
  private final Scope[] scopes;
  private final BitSet arrays = new BitSet();
  private final Scope top = new Scope();
  private final List<Statement> statements = new ArrayList<>();

  Schedule(List<Store> stores) {
    List<Node> roots = new ArrayList<>();
    for (Store store : stores) {
      roots.add(store.value());
    }
    cone = Cone.of(roots);
    named = new boolean[cone.size()];
    bytes = new int[cone.size()];
    scopes = new Scope[cone.size()];
    chooseNames(roots);
    chooseScopes(roots);
    saveOverwritten(stores);
    order(stores);
  }

  /** Reads the entries that will be overwritten first of all. */
  private void saveOverwritten(List<Store> stores) {
    Set<Integer> written = new HashSet<>();
    for (Store store : stores) {
      arrays.set(store.array());
      written.add(Program.place(store.array(), store.index()));
    }
    for (int i = 0; i < cone.size(); i++) {
      Node node = cone.get(i);
      if (node.op() == Op.VARIABLE) {
        arrays.set(Program.array(node.index()));
        named[i] = written.contains(node.index());
        if (named[i]) {
          statements.add(new Statement(node, null, top, bytes[i] + STORE));
        }
      }
    }
  }

  /** Returns the positions of the arrays that are read or written. */
  BitSet arrays() {
    return arrays;
  }

  List<Statement> statements() {
    return statements;
  }

  boolean isNamed(Node node) {
    return named[cone.positionOf(node)];
  }

  /** Returns whether reading the node again is as cheap as naming it. */
  private static boolean isTrivial(Node node) {
    boolean comparison =
        node.op() == Op.LESS || node.op() == Op.LESS_EQUAL || node.op() == Op.EQUAL;
    return node.arity() == 0
        || (comparison && node.operand(0).arity() == 0 && node.operand(1).arity() == 0);
  }

  private void chooseNames(List<Node> roots) {
    int[] uses = new int[cone.size()];
    for (Node root : roots) {
      uses[cone.positionOf(root)]++;
    }
    for (Node node : cone) {
      for (int k = 0; k < node.arity(); k++) {
        uses[cone.positionOf(node.operand(k))]++;
      }
    }
    for (int i = 0; i < cone.size(); i++) {
      Node node = cone.get(i);
      bytes[i] = ownBytes(node);
      for (int k = 0; k < node.arity(); k++) {
        bytes[i] += bytesToUse(node.operand(k));
      }
      named[i] = !isTrivial(node) && (uses[i] > 1 || bytes[i] > LARGEST_EXPRESSION);
    }
  }

  private static int ownBytes(Node node) {
    return switch (node.op()) {
      case LITERAL, VARIABLE -> LOAD;
      case READING -> 2 * LOAD;
      case NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE -> ARITHMETIC;
      default -> node.op() == Op.IF || node.op().isLogical() ? JUMPS : CALL;
    };
  }

  private int bytesToUse(Node node) {
    int position = cone.positionOf(node);
    return named[position] ? LOAD : bytes[position];
  }

  private void chooseScopes(List<Node> roots) {
    for (Node root : roots) {
      scopes[cone.positionOf(root)] = top;
    }
    for (int i = cone.size() - 1; i >= 0; i--) {
      Node node = cone.get(i);
      for (int k = 0; k < node.arity(); k++) {
        if (!isTrivial(node.operand(k))) {
          Node condition = Guards.deciding(node, k);
          Scope use =
              condition == null ? scopes[i] : scopes[i].within(condition, Guards.wanted(node, k));
          int position = cone.positionOf(node.operand(k));
          scopes[position] = use.around(scopes[position]);
        }
      }
    }
    // A scope's conditions are tested more than once. Each lies in a scope further out.
    for (int i = 0; i < cone.size(); i++) {
      for (int level = 0; named[i] && level < scopes[i].depth(); level++) {
        Node condition = scopes[i].test(level).condition();
        named[cone.positionOf(condition)] |= !isTrivial(condition);
      }
    }
  }

  /** Depth first, which puts a condition before its arms and keeps few values alive. */
  private void order(List<Store> stores) {
    int[] visitedOperands = new int[cone.size()];
    boolean[] seen = new boolean[cone.size()];
    int[] path = new int[cone.size()];
    for (Store store : stores) {
      int root = cone.positionOf(store.value());
      int depth = seen[root] ? 0 : 1;
      path[0] = root;
      seen[root] = true;
      while (depth > 0) {
        int current = path[depth - 1];
        Node node = cone.get(current);
        if (visitedOperands[current] < node.arity()) {
          int operand = cone.positionOf(node.operand(visitedOperands[current]++));
          if (!seen[operand]) {
            seen[operand] = true;
            path[depth++] = operand;
          }
        } else {
          depth--;
          if (named[current] && node.arity() > 0) {
            statements.add(new Statement(node, null, scopes[current], bytes[current] + STORE));
          }
        }
      }
      statements.add(new Statement(store.value(), store, top, bytesToUse(store.value()) + LOAD));
    }
  }
}
