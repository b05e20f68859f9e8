package org.ihdde.compiler.flat;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression. Equal expressions of one {@link Graph} are the same object.
 *
 * <p>A graph may be very deep: walk it with a {@link Cone}, not by recursion.
 */
public final class Node {
  static final Node[] NO_OPERANDS = {};

  private final int id;
  private final Op op;
  private final int index;
  private final Node[] operands;
  private final @Nullable BigDecimal decimal;
  private final double rounded;
  private final boolean partial;
  final int dependence;

  Node(
      int id,
      Op op,
      int index,
      Node[] operands,
      @Nullable BigDecimal decimal,
      double rounded,
      int dependence) {
    this.id = id;
    this.op = op;
    this.index = index;
    this.operands = operands;
    this.decimal = decimal;
    this.rounded = rounded;
    this.dependence = dependence;
    partial =
        op == Op.ALGEBRAIC
            || op == Op.INTEGRAL
            || (!op.isSupplied() && mayLeaveDomain(op, operands));
  }

  private static boolean mayLeaveDomain(Op op, Node[] operands) {
    for (Node operand : operands) {
      if (operand.partial) {
        return true;
      }
    }
    return switch (op) {
      case SQRT, LOG, LOG10, ASIN, ACOS -> true;
      case DIVIDE -> !operands[1].isNumber() || operands[1].rounded == 0;
      case POWER -> !operands[1].is((int) operands[1].rounded);
      default -> false;
    };
  }

  /** Returns its number in the graph, which is greater than those of its operands. */
  public int id() {
    return id;
  }

  public Op op() {
    return op;
  }

  /** Returns which variable, parameter or disturbance it stands for. */
  public int index() {
    return index;
  }

  /** Returns the number of operands. */
  public int arity() {
    return operands.length;
  }

  public Node operand(int position) {
    return operands[position];
  }

  /** Returns the exact value of a literal in an exact graph. */
  public BigDecimal decimal() {
    return Objects.requireNonNull(decimal, "not an exact literal");
  }

  /** Returns the value in doubles of a node that {@link #isNumber()}. */
  public double rounded() {
    return rounded;
  }

  public boolean isLiteral() {
    return op == Op.LITERAL;
  }

  /** Returns whether it is the literal with exactly this value. */
  public boolean is(int value) {
    return isLiteral() && rounded == value && (decimal == null || decimal.scale() <= 0);
  }

  /** Returns whether it is built from literals and pi alone. */
  public boolean isNumber() {
    return dependence == 0;
  }

  /** Returns whether it has one value throughout a run. */
  public boolean isConstant() {
    return (dependence & ~Dependence.PARAMETERS) == 0;
  }

  /** Returns whether it may change between events. */
  public boolean isContinuous() {
    return (dependence & Dependence.CONTINUOUS) != 0;
  }

  /** Returns whether it is {@code a * t + b} while discretes, branches and flags are held. */
  public boolean isAffineInTime() {
    return (dependence & (Dependence.CURVE | Dependence.PAST_EVENTS)) == 0;
  }

  /** Returns whether it holds a root, a quotient or the like, so that it may have no value. */
  public boolean isPartial() {
    return partial;
  }

  /** Returns whether a state or discrete affects it, if only through a switch or a delay. */
  public boolean followsState() {
    return (dependence & Dependence.SOLUTION) != 0;
  }

  /** Returns whether it changes with an algebraic variable while the branches are held. */
  public boolean readsAlgebraic() {
    return (dependence & Dependence.ALGEBRAIC) != 0;
  }

  /** Returns whether it depends on the variable of an integral around it. */
  public boolean isInIntegrand() {
    return (dependence & Dependence.INTEGRAND) != 0;
  }

  boolean matches(Op op, int index, Node[] operands, @Nullable BigDecimal decimal, double value) {
    if (this.op != op || this.index != index || this.operands.length != operands.length) {
      return false;
    }
    for (int i = 0; i < operands.length; i++) {
      if (this.operands[i].id != operands[i].id) {
        return false;
      }
    }
    return op != Op.LITERAL
        || (decimal == null
            ? Double.compare(rounded, value) == 0
            : decimal().compareTo(decimal) == 0);
  }

  int structuralHash() {
    return hash(op, index, operands, rounded);
  }

  static int hash(Op op, int index, Node[] operands, double value) {
    long hash = op == Op.LITERAL ? Double.hashCode(value) : ((long) index << 8) + op.nameHash;
    for (Node operand : operands) {
      hash = hash * 0x9E3779B97F4A7C15L + operand.id;
    }
    return (int) ((hash * 0xD6E8FEB86659FD93L) >>> 32);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Returns the id, so that maps of nodes behave alike in every process. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("#").append(id).append(' ').append(op).append(' ');
    text.append(isLiteral() ? Double.toString(rounded) : Integer.toString(index));
    for (Node operand : operands) {
      text.append(" #").append(operand.id);
    }
    return text.toString();
  }
}
