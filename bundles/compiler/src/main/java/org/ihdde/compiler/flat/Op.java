package org.ihdde.compiler.flat;

import org.ihdde.solver.spi.Operation;

/** What a {@link Node} computes. False is 0 and true is 1. */
public enum Op {
  /** {@link Node#decimal()}. */
  LITERAL,
  PI,
  /** The parameter at {@link Node#index()} in {@link FlatModel#parameters()}. */
  PARAMETER,
  /** The time at which the run starts. */
  START_TIME,
  /** The value that the variable at {@link Node#index()} starts with. */
  START_VALUE,
  TIME,
  /** The present value of the variable at {@link Node#index()} in {@link FlatModel#variables()}. */
  VARIABLE,
  /** The disturbance at {@link Node#index()}; with an operand, its value at that {@link #PAST}. */
  DISTURBANCE,
  /**
   * The present value of the variable at {@link Node#index()} in {@link FlatSupply#algebraics()}.
   */
  ALGEBRAIC,
  /** The variable of an integral, whose index tells how many others that lies in. */
  INTEGRATION_VARIABLE,
  /** The {@link FlatIntegral} at {@link Node#index()}. */
  INTEGRAL,
  /** Only in a kernel's formulas; see {@link Operation#SUPPLIED}. */
  SUPPLIED,
  /** The index of the event whose action is evaluated, or else -1. */
  FIRING,
  /** A time in the past, equal to its operand. Each such node is a {@link FlatDelay}. */
  PAST,
  /** The variable at {@link Node#index()}, at the {@link #PAST} that is its operand. */
  READING,
  /** As {@link #READING}, but a state's derivative. */
  SLOPE_READING,
  /** Whether the {@link #PAST} that is its operand lies before the start. */
  BEFORE_START,
  /** The sign of its operand, held through a step. Each such node is a {@link FlatSwitch}. */
  SIGN_BRANCH,
  /** The floor of its operand, held through a step. Each such node is a {@link FlatSwitch}. */
  FLOOR_BRANCH,
  /**
   * The piece of a long table that its operand is in. A {@link FlatSwitch}, whose traits have the
   * levels.
   */
  PIECE_BRANCH,
  /**
   * A number of a {@link FlatTable}, for the pieces that are its operands. The index is the table's
   * position times {@link FlatTable#WIDEST}, plus the number's.
   */
  COEFFICIENT,

  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  ATAN2,
  SINH,
  COSH,
  TANH,
  EXP,
  LOG,
  LOG10,
  SQRT,
  /** This and all that follow up to {@link #EQUAL} have operands that change only at events. */
  ABS,
  SIGN,
  FLOOR,
  MIN,
  MAX,
  LESS,
  LESS_EQUAL,
  EQUAL,
  NOT,
  /** Its second operand may be undefined where the first is false. */
  AND,
  /** Its second operand may be undefined where the first is true. */
  OR,
  /** Its operands are a condition and two arms. The arm not taken may be undefined. */
  IF;

  /** Unlike {@code hashCode()}, this is the same in every process. */
  final int nameHash = name().hashCode();

  /** Returns whether the solver supplies the value, so that the operand only says what it is. */
  public boolean isSupplied() {
    return isReading() || this == BEFORE_START || this == INTEGRAL || isBranch();
  }

  /** Returns whether this is a value or a derivative in the past. */
  public boolean isReading() {
    return this == READING || this == SLOPE_READING;
  }

  /** Returns whether this is the branch of a switch. */
  public boolean isBranch() {
    return this == SIGN_BRANCH || this == FLOOR_BRANCH || this == PIECE_BRANCH;
  }

  /** Returns whether the value is true or false. */
  public boolean isLogical() {
    return switch (this) {
      case LESS, LESS_EQUAL, EQUAL, NOT, AND, OR, BEFORE_START -> true;
      default -> false;
    };
  }

  /** Returns whether the value is constant but for jumps, however the operands change. */
  public boolean isStep() {
    return isLogical() || isBranch() || this == SIGN || this == FLOOR || this == COEFFICIENT;
  }

  /** Computes the operation in doubles. Operands that it does not have are ignored. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case PI -> Math.PI;
      case PAST -> a;
      default -> operation().apply(a, b, c);
    };
  }

  /** Returns the solver's name for an operation that is computed from its operands. */
  public Operation operation() {
    return Operation.valueOf(name());
  }
}
