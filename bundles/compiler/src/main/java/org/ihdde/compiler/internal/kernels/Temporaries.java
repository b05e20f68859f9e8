package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Node;

/** Chooses the shared terms that get a row of their own, so that no row repeats much of another. */
final class Temporaries {
  /** Rows may repeat each other while all their nodes together are no more than this. */
  private static final int SMALL = 4000;

  /** Or while they are no more than this many times the nodes that there are. */
  private static final int REPEATS = 4;

  /** A shared term with more nodes than this becomes a temporary. */
  private static final int LARGEST_REPEATED = 24;

  private static final int SHARED = -1;

  private Temporaries() {}

  /** Returns the temporaries, each after those that it holds. */
  static List<Node> choose(Cone cone, List<Node> rows, Predicate<Node> active) {
    List<Node> chosen = new ArrayList<>();
    if (repeatLittle(rows, active, Math.max(SMALL, (long) REPEATS * cone.size()))) {
      return chosen;
    }
    // A node's owner is the one row that it belongs to, counted from 1.
    int[] owners = new int[cone.size()];
    int[] uses = new int[cone.size()];
    for (int row = 0; row < rows.size(); row++) {
      use(cone.positionOf(rows.get(row)), row + 1, owners, uses);
    }
    for (int i = cone.size() - 1; i >= 0; i--) {
      Node node = cone.get(i);
      for (int k = 0; k < node.arity() && owners[i] != 0 && active.test(node); k++) {
        use(cone.positionOf(node.operand(k)), owners[i], owners, uses);
      }
    }
    int[] sizes = new int[cone.size()];
    for (int i = 0; i < cone.size(); i++) {
      Node node = cone.get(i);
      if (owners[i] != SHARED || !active.test(node)) {
        continue;
      }
      sizes[i] = 1;
      for (int k = 0; k < node.arity(); k++) {
        sizes[i] += sizes[cone.positionOf(node.operand(k))];
      }
      if (uses[i] > 1 && sizes[i] > LARGEST_REPEATED) {
        chosen.add(node);
        sizes[i] = 1;
      }
    }
    return chosen;
  }

  private static void use(int position, int row, int[] owners, int[] uses) {
    owners[position] = uses[position]++ == 0 || owners[position] == row ? row : SHARED;
  }

  private static boolean repeatLittle(List<Node> rows, Predicate<Node> active, long budget) {
    long left = budget;
    for (int row = 0; row < rows.size() && left >= 0; row++) {
      left -= Cone.of(List.of(rows.get(row)), active).size();
    }
    return left >= 0;
  }
}
