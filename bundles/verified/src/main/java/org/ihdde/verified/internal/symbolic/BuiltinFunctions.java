package org.ihdde.verified.internal.symbolic;

import static org.ihdde.verified.internal.number.Elementary.ATAN;
import static org.ihdde.verified.internal.number.Elementary.COS;
import static org.ihdde.verified.internal.number.Elementary.EXP;
import static org.ihdde.verified.internal.number.Elementary.LOG;
import static org.ihdde.verified.internal.number.Elementary.RECIPROCAL;
import static org.ihdde.verified.internal.number.Elementary.SIN;
import static org.ihdde.verified.internal.number.Elementary.SQRT;
import static org.ihdde.verified.internal.number.Elementary.SQUARE;

import java.math.BigInteger;
import java.util.Optional;
import org.ihdde.compiler.flat.Op;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Rational;

/** The language's functions in terms of the elementary ones, and their exact special values. */
final class BuiltinFunctions {
  /** Exact powers may have this many bits; longer ones are left to the enclosures. */
  private static final int LONGEST_POWER = 1 << 16;

  private static final Rational TWO = Rational.of(2);

  private BuiltinFunctions() {}

  static Term apply(Elementary function, Term x) {
    Optional<Term> special =
        switch (function) {
          case ABS -> Optional.of(abs(x));
          case SQUARE -> Optional.of(x.times(x));
          case RECIPROCAL -> Optional.of(reciprocal(x));
          case SQRT -> x.isNumber() ? x.offset().sqrt().map(Term::of) : Optional.empty();
          case EXP -> x.isZero() ? Optional.of(Term.ONE) : Optional.empty();
          case LOG -> x.equals(Term.ONE) ? Optional.of(Term.ZERO) : Optional.empty();
          case ATAN, TANH -> x.isZero() ? Optional.of(x) : Optional.empty();
          case SIN -> sineOfRightAngles(x, 0);
          case COS -> sineOfRightAngles(x, 1);
        };
    return special.orElseGet(() -> Term.unreduced(function, x));
  }

  private static Term abs(Term x) {
    Rational factor = x.isNumber() ? x.offset() : x.content();
    Rational size = factor.signum() < 0 ? factor.negate() : factor;
    return x.isNumber() ? Term.of(size) : Term.unreduced(Elementary.ABS, x.primitive()).times(size);
  }

  private static Term reciprocal(Term x) {
    return x.isNumber()
        ? Term.of(x.offset().reciprocal())
        : Term.unreduced(RECIPROCAL, x.primitive()).times(x.content().reciprocal());
  }

  /** Returns sin(x + ahead π/2) if x is a whole number of right angles. */
  private static Optional<Term> sineOfRightAngles(Term x, int ahead) {
    if (!x.isZero() && !(x.isClosed() && x.primitive().equals(Term.PI))) {
      return Optional.empty();
    }
    Rational angles = x.isZero() ? Rational.ZERO : x.content().times(TWO);
    int quadrant = (angles.numerator().intValue() + ahead) & 3;
    return angles.isInteger()
        ? Optional.of(Term.of(quadrant % 2 == 0 ? 0 : 2 - quadrant))
        : Optional.empty();
  }

  /** Returns the derivative of a function term by its argument. */
  static Term slope(Term term) {
    Term x = term.operands().get(0);
    return switch (term.function()) {
      case ABS -> x.over(term);
      case SQUARE -> x.times(TWO);
      case RECIPROCAL -> term.times(term).negate();
      case SQRT -> term.apply(RECIPROCAL).times(Rational.HALF);
      case EXP -> term;
      case TANH -> Term.ONE.minus(term.times(term));
      case LOG -> x.apply(RECIPROCAL);
      case SIN -> x.apply(COS);
      case COS -> x.apply(SIN).negate();
      case ATAN -> Term.ONE.plus(x.times(x)).apply(RECIPROCAL);
    };
  }

  /** Applies a smooth function of one argument. */
  static Term apply(Op op, Term x) {
    return switch (op) {
      case SIN -> x.apply(SIN);
      case COS -> x.apply(COS);
      case TAN -> x.apply(SIN).over(x.apply(COS));
      case ASIN -> asin(x);
      case ACOS -> Term.PI.times(Rational.HALF).minus(asin(x));
      case ATAN -> x.apply(ATAN);
      case SINH -> x.apply(EXP).minus(x.negate().apply(EXP)).times(Rational.HALF);
      case COSH -> x.apply(EXP).plus(x.negate().apply(EXP)).times(Rational.HALF);
      case TANH -> x.apply(Elementary.TANH);
      case EXP -> x.apply(EXP);
      case LOG -> x.apply(LOG);
      case LOG10 -> x.apply(LOG).over(Term.of(10).apply(LOG));
      case SQRT -> x.apply(SQRT);
      default -> throw new IllegalArgumentException(op + " is not a smooth function");
    };
  }

  /** The half-angle form also holds at 1 and -1. */
  private static Term asin(Term x) {
    Term cosine = Term.ONE.minus(x.times(x)).apply(SQRT);
    return x.over(Term.ONE.plus(cosine)).apply(ATAN).times(TWO);
  }

  /**
   * The half-angle form is singular on the negative x axis, where the angle jumps. An angle that
   * never leaves the axis is π/2 (1 - sign x) instead.
   */
  static Term atan2(Term y, Term x) {
    if (y.isZero() && x.isNumber()) {
      return x.offset().signum() < 0 ? Term.PI : Term.ZERO;
    }
    if (y.isZero()) {
      Term sign = x.over(x.times(x).apply(SQRT));
      return Term.PI.times(Rational.HALF).times(Term.ONE.minus(sign));
    }
    Term distance = x.times(x).plus(y.times(y)).apply(SQRT);
    return y.over(distance.plus(x)).apply(ATAN).times(TWO);
  }

  static Term power(Term base, Term exponent) {
    if (exponent.isNumber() && exponent.offset().bitLength() <= 64) {
      Rational value = exponent.offset();
      if (base.isZero() && value.signum() > 0) {
        return base;
      }
      if (value.isInteger()) {
        return power(base, value.numerator());
      }
      if (value.times(TWO).isInteger()) {
        return power(base.apply(SQRT), value.numerator());
      }
    }
    return exponent.times(base.apply(LOG)).apply(EXP);
  }

  private static Term power(Term base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      return power(base.apply(RECIPROCAL), exponent.negate());
    }
    if (exponent.signum() == 0) {
      return Term.ONE;
    }
    Term half = power(base, exponent.shiftRight(1));
    boolean tooLong =
        Math.max(half.offset().bitLength(), half.content().bitLength()) > LONGEST_POWER;
    Term square = tooLong ? Term.unreduced(SQUARE, half) : half.times(half);
    return exponent.testBit(0) ? square.times(base) : square;
  }
}
