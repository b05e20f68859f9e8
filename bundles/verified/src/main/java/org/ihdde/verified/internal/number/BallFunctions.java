package org.ihdde.verified.internal.number;

import java.util.function.UnaryOperator;

/**
 * Elementary functions of balls. The platform's functions only supply first guesses: each result
 * follows from a series with a bounded tail, or from a residual in ball arithmetic.
 */
public final class BallFunctions {
  /** Extra bits within a function, which its series and squarings lose to rounding. */
  private static final int GUARD_BITS = 24;

  /** Beyond 2 to this power, sine and cosine are only known to lie within 1. */
  private static final int LARGEST_ANGLE = 1024;

  /** Beyond 2 to this power, an exponential leaves the range of exponents. */
  private static final int LARGEST_EXPONENT = 27;

  private static final Ball UNIT = Ball.ZERO.widen(Magnitude.powerOfTwo(0));

  private BallFunctions() {}

  public static Ball apply(Elementary function, Ball x, int precision) {
    int working = precision + GUARD_BITS;
    Ball result =
        switch (function) {
          case ABS -> abs(x, precision);
          case SQUARE -> x.times(x, precision);
          case RECIPROCAL -> x.reciprocal(precision);
          case SQRT -> monotone(x, working, point -> sqrt(point, working));
          case EXP -> monotone(x, working, point -> exp(point, working));
          case LOG -> monotone(x, working, point -> log(point, working));
          case ATAN -> monotone(x, working, point -> atan(point, working));
          case TANH -> monotone(x, working, point -> tanh(point, working));
          case SIN -> lipschitz(rotation(x.midpoint(), working).sin(), x.radius());
          case COS -> lipschitz(rotation(x.midpoint(), working).cos(), x.radius());
        };
    return result.round(precision);
  }

  public static Ball pi(int precision) {
    return apply(Elementary.ATAN, Ball.ONE, precision).shift(2);
  }

  private static Ball abs(Ball x, int precision) {
    if (x.sign() == 0) {
      return Ball.union(Ball.ZERO, x.magnitude().toBall(), precision);
    }
    return x.sign() < 0 ? x.negate() : x;
  }

  private static Ball monotone(Ball x, int precision, UnaryOperator<Ball> atPoint) {
    return x.isExact()
        ? atPoint.apply(x)
        : Ball.union(
            atPoint.apply(x.lower(precision)), atPoint.apply(x.upper(precision)), precision);
  }

  private static Ball lipschitz(Ball value, Magnitude distance) {
    return distance.exceeds(UNIT.radius()) ? UNIT : value.widen(distance);
  }

  /** Returns an exponent whose power of two is above the argument. */
  private static int size(Ball x) {
    return (int) Math.floor(x.magnitude().log2()) + 2;
  }

  /** Returns how many halvings make the argument small enough for a short series. */
  private static int halvings(Ball x, int precision) {
    return Math.max(size(x) + (int) Math.sqrt(precision) / 2 + 1, 0);
  }

  /**
   * Sums the terms u^k / k! of even and of odd k, for |u| below 1/2. Each term is then less than
   * half the one before, so twice the first that is left out bounds the tail.
   */
  private static Ball[] evenAndOddSums(Ball u, boolean alternating, int precision) {
    Ball[] sums = {Ball.ONE, Ball.ZERO};
    Magnitude negligible = u.magnitude().shift(-precision);
    Ball term = u;
    for (int k = 1; term.magnitude().exceeds(negligible.max(Magnitude.FLOOR)); k++) {
      sums[k % 2] = sums[k % 2].plus(alternating && k % 4 >= 2 ? term.negate() : term, precision);
      term = term.times(u, precision).over(k + 1, precision);
    }
    Magnitude tail = term.magnitude().shift(1);
    return new Ball[] {sums[0].widen(tail), sums[1].widen(tail)};
  }

  private static Ball exp(Ball x, int precision) {
    if (size(x) > LARGEST_EXPONENT) {
      if (x.sign() > 0) {
        throw UnboundedException.overflow();
      }
      // Here x < -2^24, and e^x < 2^x.
      return Ball.ZERO.widen(Magnitude.powerOfTwo(-(1 << 24)));
    }
    int halvings = halvings(x, precision);
    int working = precision + halvings;
    Ball[] sums = evenAndOddSums(x.shift(-halvings), false, working);
    Ball result = sums[0].plus(sums[1], working);
    for (int i = 0; i < halvings; i++) {
      result = result.times(result, working);
    }
    return result;
  }

  /** Takes the exponential that is at most 1, which cannot overflow. */
  private static Ball tanh(Ball x, int precision) {
    if (x.sign() < 0) {
      return tanh(x.negate(), precision).negate();
    }
    Ball decay = exp(x.shift(1).negate(), precision);
    return Ball.ONE.minus(decay, precision).over(Ball.ONE.plus(decay, precision), precision);
  }

  private record Rotation(Ball cos, Ball sin) {}

  /** Halves the angle, sums the series, and squares cos + i sin; a squaring loses two bits. */
  private static Rotation rotation(Ball x, int precision) {
    if (size(x) > LARGEST_ANGLE) {
      return new Rotation(UNIT, UNIT);
    }
    int halvings = halvings(x, precision);
    int working = precision + 2 * halvings;
    Ball[] sums = evenAndOddSums(x.shift(-halvings), true, working);
    Ball cos = sums[0];
    Ball sin = sums[1];
    for (int i = 0; i < halvings; i++) {
      Ball doubled = sin.times(cos, working).shift(1);
      cos = cos.times(cos, working).minus(sin.times(sin, working), working);
      sin = doubled;
    }
    return new Rotation(cos, sin);
  }

  /** Encloses a value, given any guess; the better the guess, the smaller the radius. */
  private interface Correction {
    Ball apply(Ball guess, int precision);
  }

  /** Runs a quadratically convergent correction at doubling precisions. */
  private static Ball refine(Ball guess, int precision, Correction correction) {
    Ball better = precision <= 40 ? guess : refine(guess, precision / 2 + 12, correction);
    return correction.apply(better.midpoint(), precision);
  }

  /** For any positive y, the root of x lies between y and x / y. */
  private static Ball sqrt(Ball x, int precision) {
    if (x.isZero()) {
      return x;
    }
    if (x.sign() < 0) {
      throw UnboundedException.root();
    }
    int half = size(x) / 2;
    Ball guess = Ball.of(Math.sqrt(x.shift(-2 * half).toDouble())).shift(half);
    Correction heron = (y, bits) -> Ball.union(y, x.over(y, bits), bits);
    return heron.apply(refine(guess, precision, heron).midpoint(), precision);
  }

  /** With u = x e^-y - 1, log x = y + log(1 + u), and |log(1 + u) - u| ≤ u² for |u| ≤ 1/2. */
  private static Ball log(Ball x, int precision) {
    if (x.sign() <= 0) {
      throw UnboundedException.logarithm();
    }
    int scale = Math.abs(size(x)) < 1000 ? 0 : size(x);
    Ball guess = Ball.of(Math.log(x.shift(-scale).toDouble()) + scale * Math.log(2));
    return refine(
        guess,
        precision + GUARD_BITS,
        (y, bits) -> {
          Ball u = x.times(exp(y.negate(), bits), bits).minus(Ball.ONE, bits);
          return corrected(y, u, bits + 32);
        });
  }

  /**
   * With u = tan(atan x - y), atan x = y + atan u, and |atan u - u| ≤ u² for |u| ≤ 1/2. The branch
   * is right because |y| < 2 and the denominator, a multiple of cos(atan x - y), is positive.
   */
  private static Ball atan(Ball x, int precision) {
    return refine(
        Ball.of(Math.atan(x.toDouble())),
        precision,
        (y, bits) -> {
          Rotation turn = rotation(y, bits);
          Ball along = turn.cos().plus(x.times(turn.sin(), bits), bits);
          Ball across = x.times(turn.cos(), bits).minus(turn.sin(), bits);
          if (along.sign() <= 0 || y.magnitude().exceeds(Magnitude.powerOfTwo(1))) {
            throw new IllegalStateException("a poor guess for the arc tangent of " + x);
          }
          return corrected(y, across.over(along, bits), bits);
        });
  }

  private static Ball corrected(Ball y, Ball u, int precision) {
    Magnitude size = u.magnitude();
    if (size.exceeds(Magnitude.powerOfTwo(-1))) {
      throw UnboundedException.overflow();
    }
    return y.plus(u, precision).widen(size.times(size));
  }
}
