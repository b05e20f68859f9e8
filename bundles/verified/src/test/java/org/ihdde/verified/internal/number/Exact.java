package org.ihdde.verified.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An oracle in decimals that shares no code with the balls. */
public final class Exact {
  private static final MathContext DIGITS = new MathContext(220);
  private static final BigDecimal NEGLIGIBLE = BigDecimal.ONE.movePointLeft(210);

  /** More than any ball in the tests has. */
  private static final int BINARY_PLACES = 4000;

  private Exact() {}

  public static BigDecimal midpoint(Ball ball) {
    BigInteger scaled = ball.shift(BINARY_PLACES).floorOfMidpoint();
    int zeros =
        scaled.signum() == 0 ? BINARY_PLACES : Math.min(scaled.getLowestSetBit(), BINARY_PLACES);
    int places = BINARY_PLACES - zeros;
    return new BigDecimal(
        scaled.shiftRight(zeros).multiply(BigInteger.valueOf(5).pow(places)), places);
  }

  /** Returns the member at a place from -1, the lower end, to 1. */
  public static BigDecimal member(Ball ball, double place) {
    return midpoint(ball).add(midpoint(ball.radius().toBall()).multiply(new BigDecimal(place)));
  }

  public static boolean holds(Ball ball, BigDecimal value) {
    return member(ball, -1).compareTo(value) <= 0 && value.compareTo(member(ball, 1)) <= 0;
  }

  public static boolean holds(Interval interval, BigDecimal value) {
    return new BigDecimal(interval.lower()).compareTo(value) <= 0
        && value.compareTo(new BigDecimal(interval.upper())) <= 0;
  }

  /** Returns a function's value to about 150 places, for an argument below 40 in size. */
  public static BigDecimal apply(Elementary function, BigDecimal x) {
    return switch (function) {
      case ABS -> x.abs();
      case SQUARE -> x.multiply(x);
      case RECIPROCAL -> BigDecimal.ONE.divide(x, DIGITS);
      case SQRT -> x.sqrt(DIGITS);
      case EXP -> series(x, 0, 1, 1);
      case SIN -> series(x, 1, 2, -1);
      case COS -> series(x, 0, 2, -1);
      case TANH -> series(x, 1, 2, 1).divide(series(x, 0, 2, 1), DIGITS);
      case LOG -> log(x);
      case ATAN -> atan(x);
    };
  }

  /** Sums x^k / k! for k = first, first + stride, ..., perhaps with alternating signs. */
  private static BigDecimal series(BigDecimal x, int first, int stride, int sign) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (int k = 0; k < 50 || term.abs().compareTo(NEGLIGIBLE) > 0; k++) {
      if (k >= first && (k - first) % stride == 0) {
        boolean negative = sign < 0 && (k - first) / stride % 2 == 1;
        sum = sum.add(negative ? term.negate() : term, DIGITS);
      }
      term = term.multiply(x, DIGITS).divide(BigDecimal.valueOf(k + 1L), DIGITS);
    }
    return sum;
  }

  private static BigDecimal log(BigDecimal x) {
    if (Math.abs(x.doubleValue() - 1) > 0.1) {
      return log(x.sqrt(DIGITS)).multiply(BigDecimal.valueOf(2));
    }
    BigDecimal u = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), DIGITS);
    return oddPowers(u, u.multiply(u, DIGITS)).multiply(BigDecimal.valueOf(2));
  }

  private static BigDecimal atan(BigDecimal x) {
    if (Math.abs(x.doubleValue()) > 0.1) {
      BigDecimal secant = x.multiply(x).add(BigDecimal.ONE).sqrt(DIGITS);
      return atan(x.divide(secant.add(BigDecimal.ONE), DIGITS)).multiply(BigDecimal.valueOf(2));
    }
    return oddPowers(x, x.multiply(x, DIGITS).negate());
  }

  /** Sums u r^k / (2k + 1). */
  private static BigDecimal oddPowers(BigDecimal u, BigDecimal ratio) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = u;
    for (long k = 1; power.abs().compareTo(NEGLIGIBLE) > 0; k += 2) {
      sum = sum.add(power.divide(BigDecimal.valueOf(k), DIGITS), DIGITS);
      power = power.multiply(ratio, DIGITS);
    }
    return sum;
  }
}
