package org.ihdde.compiler.internal.warnings;

import java.util.function.DoubleUnaryOperator;
import org.ihdde.compiler.flat.Op;

/** The values that an expression may have. It ignores rounding, since it proves nothing. */
record Extent(double lower, double upper) {
  static final Extent ANY = new Extent(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Extent ZERO = of(0);
  static final Extent TRUE = of(1);
  private static final Extent EITHER = new Extent(0, 1);

  static Extent of(double value) {
    return between(value, value);
  }

  private static Extent between(double one, double other) {
    // Adding zero turns -0.0 into 0.0, which a record would tell apart.
    return Double.isNaN(one) || Double.isNaN(other)
        ? ANY
        : new Extent(Math.min(one, other) + 0.0, Math.max(one, other) + 0.0);
  }

  boolean isPoint() {
    return lower == upper;
  }

  boolean holds(double value) {
    return lower <= value && value <= upper;
  }

  Extent hull(Extent other) {
    return new Extent(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  Extent plus(Extent other) {
    return between(lower + other.lower, upper + other.upper);
  }

  Extent times(Extent other) {
    return between(product(lower, other.lower), product(upper, other.upper))
        .hull(between(product(lower, other.upper), product(upper, other.lower)));
  }

  Extent times(double factor) {
    return times(of(factor));
  }

  /** An infinite end stands for finite values, so zero times it is zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private Extent monotone(DoubleUnaryOperator function) {
    return between(function.applyAsDouble(lower), function.applyAsDouble(upper));
  }

  private Extent magnitude() {
    return holds(0) ? monotone(Math::abs).hull(ZERO) : monotone(Math::abs);
  }

  /** Applies an operation that is computed from its operands. Those it lacks are ignored. */
  static Extent apply(Op op, Extent a, Extent b, Extent c) {
    return switch (op) {
      case PI -> of(Math.PI);
      case NEGATE -> a.times(-1);
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.times(-1));
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(b.holds(0) ? ANY : b.monotone(x -> 1 / x));
      case POWER -> power(a, b);
      case SIN, COS -> a.isPoint() ? of(op.apply(a.lower, 0, 0)) : new Extent(-1, 1);
      case SQRT -> a.monotone(x -> Math.sqrt(Math.max(x, 0)));
      case EXP, LOG, LOG10, TANH, ATAN, SINH, SIGN, FLOOR -> a.monotone(x -> op.apply(x, 0, 0));
      case ABS -> a.magnitude();
      case MIN, MAX -> between(op.apply(a.lower, b.lower, 0), op.apply(a.upper, b.upper, 0));
      case LESS, LESS_EQUAL ->
          between(op.apply(a.upper, b.lower, 0), op.apply(a.lower, b.upper, 0));
      case EQUAL -> a.upper < b.lower || b.upper < a.lower ? ZERO : equality(a, b);
      case NOT -> a.monotone(x -> 1 - x);
      case AND -> apply(Op.MIN, a, b, c);
      case OR -> apply(Op.MAX, a, b, c);
      case IF -> a.equals(ZERO) ? c : a.holds(0) ? b.hull(c) : b;
      default -> ANY;
    };
  }

  private static Extent equality(Extent a, Extent b) {
    return a.isPoint() && b.isPoint() ? TRUE : EITHER;
  }

  private static Extent power(Extent base, Extent exponent) {
    if (!exponent.isPoint() || (exponent.lower < 0 && base.holds(0))) {
      return ANY;
    }
    boolean odd = Math.abs(exponent.lower % 2) == 1;
    return (odd ? base : base.magnitude()).monotone(x -> Math.pow(x, exponent.lower));
  }
}
