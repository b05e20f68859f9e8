package org.ihdde.verified.internal.symbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code abs}, {@code min} and {@code max} as absolute values. A set that lies on both sides
 * of one then needs no cut.
 */
public final class Kinks {
  private Kinks() {}

  /**
   * Finds those that only the derivatives use. One that decides a branch or stands in one stays a
   * switch, since it may be what keeps a solution on a surface.
   */
  public static Set<Node> foldable(FlatModel model, List<Node> decisive) {
    Set<Node> kinks = new HashSet<>();
    model.switches().stream().filter(s -> s.traits().kink()).forEach(s -> kinks.add(s.branch()));
    Cone cone = Cone.of(model.derivatives().stream().map(FlatModel.Derivative::value).toList());
    List<Node> exact = new ArrayList<>(decisive);
    Set<Node> switched = new HashSet<>();
    Set<Node> foldable = new HashSet<>();
    for (Node node : cone) {
      boolean jumps = node.op().isBranch() && !kinks.contains(node);
      if (jumps
          || IntStream.range(0, node.arity()).anyMatch(i -> switched.contains(node.operand(i)))) {
        switched.add(node);
      }
      if (jumps || (node.op() == Op.IF && switched.contains(node.operand(0)))) {
        exact.add(node);
      }
      Node branch = branchOf(node);
      if (branch != null && kinks.contains(branch) && holdsNoOtherBranch(node, branch)) {
        foldable.add(node);
      }
    }
    Cone.of(exact).forEach(foldable::remove);
    return foldable;
  }

  /** Returns the branch that a product or a choice is made by. */
  private static @Nullable Node branchOf(Node node) {
    boolean choice = node.op() == Op.IF && node.operand(0).op() == Op.LESS;
    if (choice || node.op() == Op.MULTIPLY) {
      Node pair = choice ? node.operand(0) : node;
      for (int i = 0; i < 2; i++) {
        if (unsigned(pair.operand(i)).op() == Op.SIGN_BRANCH) {
          return unsigned(pair.operand(i));
        }
      }
    }
    return null;
  }

  private static Node unsigned(Node node) {
    return node.op() == Op.NEGATE ? node.operand(0) : node;
  }

  /** The search in a table has arms with branches of their own, which must not both be taken. */
  private static boolean holdsNoOtherBranch(Node node, Node branch) {
    Cone own = Cone.of(List.of(branch));
    for (Node inner : Cone.of(parts(node))) {
      if (inner.op().isBranch() && own.positionOf(inner) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the switching function, and then the other factor or the two arms. */
  static List<Node> parts(Node node) {
    Node branch = Objects.requireNonNull(branchOf(node));
    return node.op() == Op.IF
        ? List.of(branch.operand(0), node.operand(1), node.operand(2))
        : List.of(
            branch.operand(0), node.operand(unsigned(node.operand(0)).equals(branch) ? 1 : 0));
  }

  /** Returns the value, if its two branches differ by a multiple of the switching function. */
  static Optional<Term> fold(Node node, Function<Node, Term> terms) {
    List<Term> parts = parts(node).stream().map(terms).toList();
    Term function = parts.get(0);
    boolean flipped =
        node.op() == Op.IF
            ? node.operand(0).operand(0).op() != Op.SIGN_BRANCH
            : !node.operand(0).equals(branchOf(node)) && !node.operand(1).equals(branchOf(node));
    Term first = node.op() == Op.IF ? parts.get(1) : parts.get(1).negate();
    Term second = parts.get(parts.size() - 1);
    Term below = flipped ? second : first;
    Term above = flipped ? first : second;
    Term jump = above.minus(below);
    if (function.isClosed() || !jump.primitive().equals(function.primitive())) {
      return Optional.empty();
    }
    Rational factor = jump.content().times(function.content().reciprocal());
    return Optional.of(
        above.plus(below).plus(function.apply(Elementary.ABS).times(factor)).times(Rational.HALF));
  }
}
