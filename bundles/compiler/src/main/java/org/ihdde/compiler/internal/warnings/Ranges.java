package org.ihdde.compiler.internal.warnings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;

/** Bounds expressions for the declared parameters, given what is assumed of the variables. */
final class Ranges {
  /** Ends the checks, which walk an expression for each event and so could take quadratic time. */
  static final class OutOfBudget extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfBudget() {
      super(null, null, false, false);
    }
  }

  /** About a second's worth of nodes. */
  private static final long BUDGET = 5_000_000;

  private final FlatModel model;
  private final Map<Node, Extent> constants = new HashMap<>();
  private long spent;

  Ranges(FlatModel model) {
    this.model = model;
  }

  void spend(int nodes) {
    spent += nodes;
    if (spent > BUDGET) {
      throw new OutOfBudget();
    }
  }

  /** Returns all that some nodes are built from at the present time. */
  Cone cone(List<Node> roots) {
    Cone cone = Cone.of(roots, node -> node.op() != Op.PAST);
    spend(cone.size());
    return cone;
  }

  /** Returns the variables whose present values some nodes read. */
  BitSet variablesIn(List<Node> roots) {
    BitSet variables = new BitSet();
    for (Node node : cone(roots)) {
      if (node.op() == Op.VARIABLE) {
        variables.set(node.index());
      }
    }
    return variables;
  }

  /** Returns the value of a constant, or NaN. */
  double valueOf(Node node) {
    Extent extent = node.isConstant() ? of(node, variable -> Extent.ANY) : Extent.ANY;
    return extent.isPoint() ? extent.lower() : Double.NaN;
  }

  Extent of(Node root, IntFunction<Extent> variables) {
    Cone cone = cone(List.of(root));
    Extent[] extents = new Extent[cone.size()];
    for (int i = 0; i < extents.length; i++) {
      Node node = cone.get(i);
      Extent[] operands = {Extent.ANY, Extent.ANY, Extent.ANY};
      for (int k = 0; k < node.arity() && node.op() != Op.PAST; k++) {
        operands[k] = extents[cone.positionOf(node.operand(k))];
      }
      extents[i] =
          switch (node.op()) {
            case LITERAL -> Extent.of(node.rounded());
            case VARIABLE -> variables.apply(node.index());
            case PARAMETER, START_VALUE, START_TIME -> declared(node);
            case BEFORE_START -> Extent.ZERO;
            case SIGN_BRANCH -> Extent.apply(Op.SIGN, operands[0], operands[1], operands[2]);
            case FLOOR_BRANCH -> Extent.apply(Op.FLOOR, operands[0], operands[1], operands[2]);
            default -> Extent.apply(node.op(), operands[0], operands[1], operands[2]);
          };
    }
    return extents[extents.length - 1];
  }

  /** Parameters may follow one another in chains too long for recursion. */
  private Extent declared(Node leaf) {
    List<Node> pending = new ArrayList<>(List.of(leaf));
    while (!pending.isEmpty()) {
      Node next = pending.get(pending.size() - 1);
      int waiting = pending.size();
      if (!constants.containsKey(next)) {
        for (Node node : cone(List.of(definition(next)))) {
          if (node.arity() == 0 && node.isConstant() && !node.isNumber()) {
            if (!constants.containsKey(node)) {
              pending.add(node);
            }
          }
        }
      }
      if (pending.size() == waiting) {
        pending.remove(waiting - 1);
        if (!constants.containsKey(next)) {
          constants.put(next, of(definition(next), variable -> Extent.ANY));
        }
      }
    }
    return constants.getOrDefault(leaf, Extent.ANY);
  }

  private Node definition(Node leaf) {
    return switch (leaf.op()) {
      case PARAMETER -> model.parameters().get(leaf.index()).value();
      case START_VALUE -> model.variables().get(leaf.index()).value();
      default -> model.span().start();
    };
  }
}
