package org.ihdde.compiler.internal.warnings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;

/**
 * An expression as a weighted sum of variables plus a number, so that its spelling does not matter.
 *
 * @param weights by the position of the variable; none is zero
 */
record AffineForm(Map<Integer, Double> weights, double offset) {
  /** Sums that agree to this share of their terms differ by rounding alone. */
  private static final double ROUNDING = 1e-12;

  /** Returns the form in the present values, if the expression has one. */
  static Optional<AffineForm> now(Node node, Ranges ranges) {
    return of(node, Op.VARIABLE, ranges);
  }

  /** Returns the form in the values at one time in the past, if the expression has one. */
  static Optional<AffineForm> delayed(Node node, Ranges ranges) {
    return of(node, Op.READING, ranges);
  }

  private static Optional<AffineForm> of(Node root, Op leaf, Ranges ranges) {
    NavigableMap<Node, Double> open = new TreeMap<>(Comparator.comparingInt(Node::id));
    open.put(root, 1.0);
    Map<Integer, Double> weights = new HashMap<>();
    double offset = 0;
    Node past = null;
    while (!open.isEmpty()) {
      ranges.spend(1);
      Map.Entry<Node, Double> entry = open.pollLastEntry();
      Node node = entry.getKey();
      double weight = entry.getValue();
      if (node.isConstant()) {
        offset += weight * ranges.valueOf(node);
      } else if (node.op() == leaf && (past == null || past.equals(node.operand(0)))) {
        past = leaf == Op.READING ? node.operand(0) : null;
        weights.merge(node.index(), weight, Double::sum);
      } else if (!split(node, weight, open, ranges)) {
        return Optional.empty();
      }
    }
    weights.values().removeIf(weight -> weight == 0);
    boolean finite =
        Double.isFinite(offset) && weights.values().stream().allMatch(Double::isFinite);
    return finite ? Optional.of(new AffineForm(weights, offset)) : Optional.empty();
  }

  /** Replaces a node by its weighted operands, if it is linear in them. */
  private static boolean split(Node node, double weight, Map<Node, Double> open, Ranges ranges) {
    Op op = node.op();
    if (op == Op.NEGATE || op == Op.ADD || op == Op.SUBTRACT) {
      for (int i = 0; i < node.arity(); i++) {
        boolean negated = op != Op.ADD && i == node.arity() - 1;
        open.merge(node.operand(i), negated ? -weight : weight, Double::sum);
      }
    } else if (op == Op.MULTIPLY && node.operand(0).isConstant()) {
      open.merge(node.operand(1), weight * ranges.valueOf(node.operand(0)), Double::sum);
    } else if ((op == Op.MULTIPLY || op == Op.DIVIDE) && node.operand(1).isConstant()) {
      open.merge(
          node.operand(0), op.apply(weight, ranges.valueOf(node.operand(1)), 0), Double::sum);
    } else if (op == Op.IF && node.operand(0).op() == Op.BEFORE_START) {
      // What a history says of the time before the start does not matter for the rest of the run.
      open.merge(node.operand(2), weight, Double::sum);
    } else {
      return false;
    }
    return true;
  }

  double weight(int variable) {
    return weights.getOrDefault(variable, 0.0);
  }

  AffineForm times(double factor) {
    return new AffineForm(Map.of(), 0).plus(this, factor);
  }

  /** Returns this plus a multiple of another, in which what cancels but for rounding is zero. */
  AffineForm plus(AffineForm other, double factor) {
    Map<Integer, Double> sum = new HashMap<>(weights);
    other.weights.forEach((key, value) -> sum.merge(key, factor * value, AffineForm::add));
    sum.values().removeIf(weight -> weight == 0);
    return new AffineForm(sum, add(offset, factor * other.offset));
  }

  private static double add(double a, double b) {
    return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? 0 : a + b;
  }

  /** Returns this with another form in place of one variable. */
  AffineForm substitute(int variable, AffineForm value) {
    Map<Integer, Double> rest = new HashMap<>(weights);
    rest.remove(variable);
    return new AffineForm(rest, offset).plus(value, weight(variable));
  }

  boolean isZero() {
    return weights.isEmpty() && offset == 0;
  }

  /** Returns the value of a variable at which this is zero, if no other variable stands in it. */
  Extent rootIn(int variable) {
    return weights.size() == 1 ? Extent.of(-offset / weight(variable)) : Extent.ANY;
  }

  Extent over(IntFunction<Extent> variables) {
    Extent sum = Extent.of(offset);
    for (Map.Entry<Integer, Double> entry : weights.entrySet()) {
      sum = sum.plus(variables.apply(entry.getKey()).times(entry.getValue()));
    }
    return sum;
  }
}
