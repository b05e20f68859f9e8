package org.ihdde.solver.spi;

/** What a node of {@link Formulas} computes. False is 0 and true is 1. */
public enum Operation {
  /** A slot of the frame. */
  SLOT,
  NUMBER,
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
  ABS,
  SIGN,
  FLOOR,
  MIN,
  MAX,
  LESS,
  LESS_EQUAL,
  EQUAL,
  NOT,
  AND,
  OR,
  /** Its operands are a condition and two arms. The arm not taken may be undefined. */
  IF,
  /**
   * Its first operand, the slot of a value in a {@link Supply}. The second has about the same
   * errors, and can hide as much. The third holds all else that the value depends on.
   */
  SUPPLIED,
  /** Only in a program: what its reader gives for a slot, a delayed argument and the time. */
  READ;

  /** Computes the operation in doubles. Operands that it does not have are ignored. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LESS -> a < b ? 1 : 0;
      case LESS_EQUAL -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case NOT -> a == 0 ? 1 : 0;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case OR -> a != 0 || b != 0 ? 1 : 0;
      case IF -> a != 0 ? b : c;
      case SUPPLIED -> a;
      case SLOT, NUMBER, READ -> throw new IllegalStateException(this + " is not computed");
    };
  }
}
